package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.RangeSyntax;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A block with the names that lowering gives to its parts.
 *
 * @param id its place among the blocks of its aspect; for the head of a loop, those of its declaration and of itself
 * @param loops the outermost loops in its bodies
 * @param standIns for each exception pack, written or implicit, the class that stands in for it
 * @param declaredThrows what the implicit pack holds, where the block advises one method that is in sight
 */
record BlockPlan(
        String aspectName,
        String id,
        BlockSyntax syntax,
        VariableRoles roles,
        Map<String, String> standIns,
        @Nullable List<ClassType> declaredThrows,
        List<LoopPlan> loops) {
    /** Takes the names of the stand-ins from {@code freshClass}. */
    static BlockPlan of(String aspectName, int ordinal, BlockSyntax syntax, Supplier<String> freshClass) {
        VariableRoles roles = new VariableRoles(syntax);
        String id = String.valueOf(ordinal);
        Map<String, String> standIns = standInsFor(syntax, roles, freshClass);
        return new BlockPlan(
                aspectName, id, syntax, roles, standIns, null, LoopPlan.in(aspectName, syntax, freshClass));
    }

    static Map<String, String> standInsFor(BlockSyntax syntax, VariableRoles roles, Supplier<String> freshClass) {
        Map<String, String> standIns = new LinkedHashMap<>();
        for (BlockSyntax.Variable variable : syntax.variables()) {
            if (roles.kindOf(variable) == TypeVar.Kind.EXCEPTIONS) {
                standIns.put(variable.name().text(), freshClass.get());
            }
        }
        List<RangeSyntax> ranges = syntax.ranges();
        for (int i = 0; i < ranges.size(); i++) {
            if (ranges.get(i).signature().isOpen()) {
                standIns.put(implicitPack(i), freshClass.get());
            }
        }
        return standIns;
    }

    List<LoopPlan> loopsOf(DeclarationSyntax declaration) {
        return loops.stream()
                .filter(loop -> loop.declaration() == declaration.ordinal())
                .toList();
    }

    /** The nested ones too. */
    List<LoopPlan> allLoopsOf(DeclarationSyntax declaration) {
        return loopsOf(declaration).stream().flatMap(LoopPlan::all).toList();
    }

    /** The name of the pack that a pattern without a throws clause has; range 0 is the block's. */
    static String implicitPack(int range) {
        return range == 0 ? "$E" : "$E" + range;
    }

    static String templateOf(DeclarationSyntax declaration) {
        return "$body" + declaration.ordinal();
    }

    String probe() {
        return "$probe" + id;
    }

    /** The implicit pack that the declaration throws besides what it says, if it throws one. */
    @Nullable
    String carriedPack(DeclarationSyntax declaration) {
        boolean carries = declaration.kind() != Declaration.Kind.ADD_FIELD
                && !declaration.kind().isOnClass()
                && standIns.containsKey(implicitPack(0));
        return carries ? implicitPack(0) : null;
    }

    /** The types that ecj must resolve, which are the parameters of the probe. */
    List<TypeSyntax> probedTypes() {
        Set<TypeSyntax> types = new LinkedHashSet<>();
        for (BlockSyntax.Variable variable : syntax.variables()) {
            types.addAll(variable.annotations());
            types.addAll(variable.bounds());
        }
        for (RangeSyntax range : syntax.ranges()) {
            range.annotations().forEach(test -> types.add(test.type()));
            types.addAll(range.types());
        }
        syntax.declarations().forEach(declaration -> types.addAll(declaration.types()));
        return types.stream()
                .filter(type -> !type.is("void") && syntax.packOf(type) == null)
                .toList();
    }

    BlockPlan with(List<DeclarationSyntax> kept, @Nullable List<ClassType> thrown) {
        return new BlockPlan(aspectName, id, syntax.with(kept), roles, standIns, thrown, loops);
    }
}
