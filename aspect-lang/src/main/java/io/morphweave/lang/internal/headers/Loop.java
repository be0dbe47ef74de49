package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.syntax.LoopSyntax;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassType;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A {@code for} over members in a body. It is lowered to a loop of Java, so that ecj checks its jumps:
 *
 * <pre>
 * for (final Rounds&lt;P&gt; cursor = site; cursor.advance(); ) {
 *   final Context&lt;P&gt; context = cursor.current();
 *   if (cursor.isRunning()) statement
 * }
 * </pre>
 *
 * @param block its own variables, range and conditions
 * @param lowered the template's type parameter for each variable of this loop and of those around it
 * @param phantom the type {@code P}, as source
 * @param loops the outermost loops in its statement
 */
public record Loop(LoopSyntax syntax, Block block, Map<String, String> lowered, String phantom, List<Loop> loops) {
    /** The class of the cursor. */
    public static final ClassType ROUNDS = ClassType.of("io/morphweave/runtime/internal/Rounds");
    /** What the name of a cursor starts with. */
    public static final String CURSOR = Template.CONTEXT + "$$$";

    /** The variable that the sites in the statement take in place of the template's context. */
    public String context() {
        return contextOf(syntax);
    }

    /** This loop and all in it. */
    public Stream<Loop> all() {
        return Stream.concat(Stream.of(this), loops.stream().flatMap(Loop::all));
    }

    /** Takes the lowered loop out, but for a partner to each brace that was added at its end. */
    public void blank(Edits edits) {
        long braces = all().filter(loop -> loop.syntax.end() == syntax.end()).count();
        edits.replace(syntax.head().span().start(), syntax.end(), "{".repeat((int) braces));
    }

    /** All that holds in the statement, given what holds around the loop. */
    public Rule inside(Rule around) {
        return inside(block, around);
    }

    static Rule inside(Block loop, Rule around) {
        Block outer = around.block();
        Block both = new Block(
                Stream.concat(outer.variables().stream(), loop.variables().stream())
                        .toList(),
                outer.range(),
                Stream.concat(outer.conditions().stream(), loop.demands().stream())
                        .toList(),
                List.of(around.declaration()));
        return new Rule(around.aspect(), both, around.declaration());
    }

    /** Leaves {@code null} for the site, from the opening parenthesis up to the closing one. */
    static void lower(LoopPlan plan, Edits edits) {
        LoopSyntax loop = plan.syntax();
        String cursor = CURSOR + loop.number();
        String phantom = "<" + phantomOf(plan) + "> ";
        edits.replace(
                loop.head().span().start(),
                loop.open().start(),
                "for (final " + ROUNDS.name().replace('/', '.') + phantom + cursor + " = ");
        edits.replace(loop.open().start(), loop.close().start(), "null");
        edits.replace(
                loop.close().start(),
                loop.close().end(),
                "; " + cursor + ".advance(); ) { final " + HeaderWriter.CONTEXT + phantom + contextOf(loop) + " = "
                        + cursor + ".current(); if (" + cursor + ".isRunning()) ");
        edits.close(loop.end(), " }");
    }

    static String phantomOf(LoopPlan plan) {
        return HeaderWriter.phantom(plan.head().roles().typeParameters().stream()
                .map(variable -> plan.lowered()
                        .getOrDefault(variable.name().text(), variable.name().text()))
                .toList());
    }

    private static String contextOf(LoopSyntax loop) {
        return Template.CONTEXT + "$$" + loop.number();
    }
}
