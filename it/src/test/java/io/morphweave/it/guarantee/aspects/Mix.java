package io.morphweave.it.guarantee.aspects;

import io.morphweave.it.guarantee.Dice;
import java.util.List;

/**
 * Writes an aspect that has about half of all kinds of declaration, with wide patterns, so that the kinds meet in one
 * class and one method. It uses no added member, and is always correct.
 */
final class Mix {
    private final Dice dice;
    private final Extras extras;
    private final StringBuilder text = new StringBuilder();
    private int declarations;

    Mix(Dice dice, Extras extras) {
        this.dice = dice;
        this.extras = extras;
    }

    String aspect() {
        String method = "<%s, R, U*> [m] for (%sR m(U) : X.methods)";
        String field = "<%s, R> [m] for (%sR m : X.fields)";
        maybe(
                25,
                method.formatted(target(), dice.pick("public ", "@A ", "@B ")),
                "add R X.mix#m(U a0)",
                added("this.m$org(a0)"));
        maybe(25, "<" + target() + ">", "add String X.name#it()", added("nameof(X)"));
        maybe(35, method.formatted(target(), ""), "exec R X.m(U a0)", advice("exec", "", true));
        maybe(25, method.formatted(target(), "static "), "exec static R X.m(U a0)", advice("exec", "", true));
        maybe(40, method.formatted(target(), ""), "call R X.m(U a0)", advice("call", "", true));
        maybe(25, method.formatted(target(), "static "), "call static R X.m(U a0)", advice("call", "", true));
        for (String modifier : List.of("", "static ")) {
            maybe(30, field.formatted(target(), modifier), "get " + modifier + "R X.m()", advice("get", "", true));
            maybe(
                    30,
                    field.formatted(target(), modifier + "!final "),
                    "set " + modifier + "void X.m(R a0)",
                    advice("set", "", false));
            maybe(
                    35,
                    "<X, R, V, U*> [m] for (" + modifier + "R m(V, V, U) : X.methods)",
                    dice.pick("exec ", "exec ", "call ") + modifier + "R X.m(V a0, V a1, U a2)",
                    advice("pair", Loops.over("V", "a0", "a1", dice), true));
        }
        maybe(
                25,
                "<X, ref R, U*> [m] for (R m(U) : X.methods)",
                "exec R X.m(U a0)",
                advice("twice", "R one = proceed(); R two = proceed(); " + Loops.over("R", "one", "two", dice), true));
        maybe(45, "<" + target() + ">", "after X.new()", "{ if (!Trace.isMuted) Trace.LOG.add(\"after\"); }");
        maybe(25, "<" + target() + ">", "add X implements", dice.pick("J;", "RandomAccess;"));
        return "\n" + extras.header("Mix") + " {\n" + text + "}\n";
    }

    private void maybe(int chance, String selector, String header, String body) {
        if (dice.percent(chance)) {
            text.append("  %s %s %s\n".formatted(selector, header, body));
            declarations++;
        }
    }

    private String target() {
        return dice.pick("X", "X", "X", "X", "X extends Base", "X extends Gen<?>", "@A X");
    }

    private String added(String result) {
        return "{ " + Bodies.log("Mix:" + declarations, "X") + dice.maybe(40, extras.task("X")) + "return " + result
                + "; }";
    }

    private static String advice(String kind, String statements, boolean hasResult) {
        return "{ if (!Trace.isMuted) { Trace.LOG.add(\"" + kind + "\"); "
                + (statements.isEmpty() ? "" : "if (Trace.LOG.size() < 12) { " + statements + " } ") + "} "
                + (hasResult ? "return " : "") + "proceed(); }";
    }
}
