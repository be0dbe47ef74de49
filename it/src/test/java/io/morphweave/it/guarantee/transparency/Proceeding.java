package io.morphweave.it.guarantee.transparency;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.List;

/** Generates the aspect {@code Quiet}, whose advice does nothing but proceed, in many forms, and take notes. */
final class Proceeding {
    /** Ways to run a statement that returns the result. {@code #} is that statement, {@code R} its type, {@code _} a fresh name. */
    enum Form {
        DIRECT("#"),
        FINALLY("try { # } finally { count++; }"),
        RETHROW("try { # } catch (E _) { throw _; }"),
        RETHROW_UNCHECKED("try { # } catch (RuntimeException | Error _) { throw _; }"),
        RESOURCE("try (Quietly _ = () -> count++) { # }"),
        LOCK("synchronized (Quiet.class) { # }"),
        LOOP("for (long _ = 0; ; _++) { if (_ == 2) { # } }"),
        LAMBDA("Step<R> _ = () -> { # }; return take(_);"),
        ANONYMOUS("return take(new Step<R>() { public R get() throws Throwable { # } });"),
        LOCAL_CLASS("class L_ implements Step<R> { public R get() throws Throwable { # } } return take(new L_());"),
        SWITCH(
                "return switch (count % 2) { case 2 -> throw new AssertionError(); default -> { Step<R> _ = () -> { # }; yield take(_); } };");

        private final String text;

        Form(String text) {
            this.text = text;
        }
    }

    /** What a block matches, with the arguments that pass its parameters on. */
    private record Shape(String variables, String result, String pattern, String parameters, String arguments) {}

    private static final Shape ANY = new Shape("R, U*", "R", "U", "U u", "u");
    private static final List<Shape> SHAPES = List.of(
            ANY,
            new Shape("ref R, U*", "R", "U", "U u", "u"),
            new Shape("R extends Number, U*", "R", "U", "U u", "u"),
            new Shape("R", "R", "", "", ""),
            new Shape("R, V, U*", "R", "V, U", "V first, U u", "first, u"),
            new Shape("R, V, U*", "R", "U, V", "U u, V last", "u, last"),
            new Shape("R, V, U*", "R", "V[], U", "V[] first, U u", "first, u"),
            new Shape("R, U*", "R", "int, U", "int first, U u", "first, u"),
            new Shape("R, U*", "R", "U, long", "U u, long last", "u, last"),
            new Shape("R, U*", "List<R>", "U", "U u", "u"),
            new Shape("U*", "int", "U", "U u", "u"),
            new Shape("U*", "String", "U", "U u", "u"));

    private static final String MEMBERS = """
      import java.util.*;
      import v.*;

      aspect Quiet {
        public static final List<String> ENTERED = new ArrayList<>();
        public static final Set<String> FORMS = new TreeSet<>();
        private static int count;

        private interface Step<T> { T get() throws Throwable; }
        private interface Quietly extends AutoCloseable { void close(); }

        private static <T> T take(Step<T> step) {
          try { return step.get(); } catch (Throwable thrown) { throw Quiet.<Error>unchanged(thrown); }
        }

        @SuppressWarnings("unchecked")
        private static <T extends Throwable> T unchanged(Throwable thrown) throws T { throw (T) thrown; }

      """;

    private final Dice dice;
    private final String keyword;
    private int names;

    private Proceeding(long seed, String keyword) {
        dice = new Dice(seed);
        this.keyword = keyword;
    }

    /** Two of the blocks cover every method between them, and note each in {@code ENTERED}. */
    static String generate(long seed) {
        return new Proceeding(seed, "exec").aspect(List.of());
    }

    /** The same blocks on calls, and others on fields. These note each read and write in {@code ENTERED} too. */
    static String generateAtSites(long seed) {
        Proceeding proceeding = new Proceeding(seed, "call");
        List<String> fields = new ArrayList<>();
        for (String modifier : List.of("", "static ")) {
            fields.add(proceeding.fieldBlock("X, F", modifier, "F", true));
            fields.add(proceeding.fieldBlock(
                    "X", modifier, proceeding.dice.pick("int", "long", "String", "Object"), false));
            fields.add(proceeding.fieldBlock(
                    proceeding.dice.pick("X, ref F", "X, F extends Number", "@A X, F"), modifier, "F", false));
        }
        return proceeding.aspect(fields);
    }

    private String fieldBlock(String variables, String modifier, String type, boolean takesNotes) {
        String note = takesNotes ? "ENTERED.add(X.class.getName() + \".%s:\" + nameof(f)); " : "";
        return "  <%s> [f] for (%s%s f : X.fields) {\n".formatted(variables, modifier, type)
                + "    get %s%s X.f() { %s%s }\n"
                        .formatted(
                                modifier,
                                type,
                                note.formatted("get"),
                                dice.pick(
                                        "return proceed();",
                                        "var value = proceed(); return value;",
                                        "return take(() -> proceed());"))
                + "    set %svoid X.f(%s value) { %s%s }\n  }\n"
                        .formatted(
                                modifier,
                                type,
                                note.formatted("set"),
                                dice.pick(
                                        "proceed();",
                                        "proceed(value);",
                                        "new Runnable() { public void run() { proceed(); } }.run();"));
    }

    private String aspect(List<String> others) {
        List<String> blocks = new ArrayList<>(others);
        for (int i = dice.between(3, 6); i > 0; i--) {
            String target = dice.pick("X", "X", "X", "X", "@A X", "X extends Base", "X extends I", "X extends J");
            String tests = dice.maybe(30, "@A ", "!@A ", "@A+ ", "public ", "!public ", "!final ");
            blocks.add(block(target, tests, dice.maybe(15, "static "), dice.pick(SHAPES), ""));
        }
        for (String modifier : List.of("", "static ")) {
            blocks.add(
                    dice.between(0, blocks.size()),
                    block("X", "", modifier, ANY, "ENTERED.add(X.class.getName() + \".\" + nameof(m)); "));
        }
        return MEMBERS + String.join("", blocks) + "}\n";
    }

    private String block(String target, String tests, String modifier, Shape shape, String note) {
        String call = "proceed(" + dice.maybe(50, shape.arguments()) + ")";
        String body = dice.pick(
                        "return #;",
                        "return #;",
                        "R result = #; return result;",
                        "var result = #; return result;",
                        "return count < 0 ? # : #;",
                        "R result = #; count += (Object) result == null ? 0 : 1; return result;")
                .replaceAll("\\bR\\b", shape.result())
                .replace("#", call);
        String boxed = shape.result().equals("int") ? "Integer" : shape.result();
        boolean namesExceptions = dice.percent(50);
        for (int depth = dice.between(1, 3); depth > 0; depth--) {
            Form form = dice.pick(List.of(Form.values()));
            if (form == Form.LOCAL_CLASS && depth > 1) {
                // Ecj, unlike javac, hides a static method's type variables from a local class inside a lambda.
                form = Form.ANONYMOUS;
            } else if (form == Form.RETHROW && body.contains("take(")) {
                // Java refuses to catch what it cannot see thrown.
                form = Form.RETHROW_UNCHECKED;
            }
            namesExceptions |= form == Form.RETHROW;
            body = "FORMS.add(\"" + form + "\"); "
                    + form.text
                            .replace("_", "n" + names++)
                            .replaceAll("\\bR\\b", boxed)
                            .replace("#", body);
        }
        String thrown = namesExceptions ? " throws E" : "";
        return "  <%s, %s%s> [m] for (%s%s%s m(%s)%s : X.methods)\n  %s %s%s X.m(%s)%s { %s%s }\n"
                .formatted(
                        target,
                        shape.variables(),
                        namesExceptions ? ", E*" : "",
                        tests,
                        modifier,
                        shape.result(),
                        shape.pattern(),
                        thrown,
                        keyword,
                        modifier,
                        shape.result(),
                        shape.parameters(),
                        thrown,
                        note,
                        body);
    }
}
