package io.morphweave.it.guarantee.aspects;

import io.morphweave.it.guarantee.Dice;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes statement loops over the members of a matched type. Most move a value into an object, which is safe only if
 * the pattern sees wildcards as Java does. Each round logs {@code loop}.
 */
final class Loops {
    /** In these, {@code TYPE} is the matched type, and {@code TO} and {@code FROM} are objects of it. */
    private static final List<String> ALL = List.of(
            "<G> [g] for (!final G g : TYPE.fields) { ROUND TO.g = FROM.g; }",
            "<G> [g] for (!final G g : TYPE.fields) { ROUND G kept = TO.g; TO.g = FROM.g; FROM.g = kept; }",
            "<G> [g] for (G g : TYPE.fields) [h] for (void h(G) !throws : TYPE.methods) { ROUND TO.h(FROM.g); }",
            "<G> [g] for (void g(G) !throws : TYPE.methods; some G get() !throws : TYPE.methods)"
                    + " { ROUND TO.g(FROM.get()); }",
            "<G> for (boolean add(G) !throws : TYPE.methods; some G get(int) !throws : TYPE.methods)"
                    + " { ROUND TO.add(FROM.get(0)); }",
            "<ref G> [g] for (List<G> g : TYPE.fields) { ROUND TO.g.add(FROM.g.get(0)); }",
            "[g] for (!final Object g : TYPE.fields) { ROUND TO.g = \"text\"; }",
            "[g] for (!final Number g : TYPE.fields) { ROUND TO.g = 7L; }",
            "[g] for (void g(Object) !throws : TYPE.methods) { ROUND TO.g(\"text\"); }",
            "[] for (boolean add(Number) !throws : TYPE.methods) { ROUND TO.add(7L); }",
            "<G extends Number> [g] for (G g : TYPE.fields) { ROUND Number read = FROM.g; }",
            "<G> for (G get() !throws : TYPE.methods) { ROUND G read = FROM.get(); }");

    private Loops() {}

    static String over(String type, String to, String from, Dice dice) {
        return Stream.generate(() -> Bodies.guarded(dice.pick(ALL)))
                .limit(dice.between(1, 3))
                .collect(Collectors.joining(" "))
                .replace("ROUND", "Trace.LOG.add(\"loop\");")
                .replace("TYPE", type)
                .replace("TO", to)
                .replace("FROM", from);
    }
}
