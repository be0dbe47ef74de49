package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.syntax.BlockSyntax;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.LoopSyntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A loop in a body, with the names that lowering gives to its parts.
 *
 * @param declaration the ordinal of the declaration that holds it
 * @param head its pattern as a block that has every variable in scope; its loops are the nested ones
 * @param lowered the template's type parameter for each variable of this loop and of those around it
 */
record LoopPlan(int declaration, LoopSyntax syntax, BlockPlan head, Map<String, String> lowered) {

    /** The outermost loops of the block's declarations. */
    static List<LoopPlan> in(String aspectName, BlockSyntax block, Supplier<String> freshClass) {
        return block.declarations().stream()
                .flatMap(declaration -> declaration.loops().stream()
                        .map(loop -> of(aspectName, block, declaration, loop, Map.of(), freshClass)))
                .toList();
    }

    private static LoopPlan of(
            String aspectName,
            BlockSyntax around,
            DeclarationSyntax declaration,
            LoopSyntax loop,
            Map<String, String> outer,
            Supplier<String> freshClass) {
        BlockSyntax scope = LoopRules.scopeOf(loop, around, declaration);
        BlockSyntax own = loop.head();
        VariableRoles roles = new VariableRoles(scope);
        Map<String, String> standIns = BlockPlan.standInsFor(own, roles, freshClass);
        // Loops that stand side by side may use one name, but all their variables belong to one method.
        Map<String, String> lowered = new HashMap<>(outer);
        own.variables()
                .forEach(variable ->
                        lowered.put(variable.name().text(), variable.name().text() + Template.CONTEXT + loop.number()));
        List<LoopPlan> nested = loop.loops().stream()
                .map(inner -> of(aspectName, scope, declaration, inner, lowered, freshClass))
                .toList();
        BlockSyntax head = new BlockSyntax(
                own.span(), scope.variables(), scope.names(), false, own.range(), own.conditions(), List.of());
        String id = declaration.ordinal() + "$" + loop.number();
        return new LoopPlan(
                declaration.ordinal(),
                loop,
                new BlockPlan(aspectName, id, head, roles, standIns, null, nested),
                lowered);
    }

    /** This loop and all in it, outer ones first. */
    Stream<LoopPlan> all() {
        return Stream.concat(Stream.of(this), head.loops().stream().flatMap(LoopPlan::all));
    }

    /** Those of its own variables that the template declares. */
    List<BlockSyntax.Variable> typeParameters() {
        return head.roles().typeParameters().stream()
                .filter(syntax.head().variables()::contains)
                .toList();
    }
}
