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
 * @param ordinal its place among the blocks of its aspect
 * @param standIns for each exception pack, written or implicit, the class that stands in for it
 * @param declaredThrows what the implicit pack holds, where the block advises one method that is in sight
 */
record BlockPlan(
        String aspectName,
        int ordinal,
        BlockSyntax syntax,
        VariableRoles roles,
        Map<String, String> standIns,
        @Nullable List<ClassType> declaredThrows) {
    /** Takes the names of the stand-ins from {@code freshClass}. */
    static BlockPlan of(String aspectName, int ordinal, BlockSyntax syntax, Supplier<String> freshClass) {
        VariableRoles roles = new VariableRoles(syntax);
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
        return new BlockPlan(aspectName, ordinal, syntax, roles, standIns, null);
    }

    /** The name of the pack that a pattern without a throws clause has; range 0 is the block's. */
    static String implicitPack(int range) {
        return range == 0 ? "$E" : "$E" + range;
    }

    static String templateOf(DeclarationSyntax declaration) {
        return "$body" + declaration.ordinal();
    }

    String probe() {
        return "$probe" + ordinal;
    }

    /** The implicit pack that the declaration throws besides what it says, if it throws one. */
    @Nullable
    String carriedPack(DeclarationSyntax declaration) {
        boolean carries = declaration.kind() != Declaration.Kind.ADD_FIELD && standIns.containsKey(implicitPack(0));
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
        return new BlockPlan(aspectName, ordinal, syntax.with(kept), roles, standIns, thrown);
    }
}
