package io.morphweave.it.guarantee.reach;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.List;

/**
 * Generates an aspect that adds one or two interfaces. Each starts from a safe recipe, from which the dice then take
 * things away. An added or default method logs its name.
 */
final class Implementers {
    /** The source, and the methods of its interfaces. */
    record Drawn(String source, List<Api> methods) {}

    private static final List<String> TARGETS =
            List.of("X", "X", "X", "X", "@A X", "X extends Base", "X extends J", "X extends I", "X extends Gen<?>");
    private static final List<String> FIELDS = List.of("foo", "size", "run", "get", "put", "bar");

    private final Dice dice;
    private final List<Model> models;
    private final Model favourite;
    private final StringBuilder text = new StringBuilder();
    private final List<Api> methods = new ArrayList<>();

    private Implementers(Dice dice, List<Model> models) {
        this.dice = dice;
        this.models = models;
        this.favourite = dice.pick(models);
    }

    static Drawn generate(long seed, List<Model> models) {
        Implementers aspect = new Implementers(new Dice(seed), models);
        for (int i = 0; i == 0 || (i == 1 && aspect.dice.percent(45)); i++) {
            switch (aspect.dice.below(8)) {
                case 0, 1 -> aspect.added(i);
                case 2 -> aspect.fromFields(i);
                case 3 -> aspect.fromMethods(i);
                case 4 -> aspect.fromBound(i);
                default -> aspect.fromPattern(i);
            }
        }
        return new Drawn("import java.util.*;\nimport v.*;\naspect Adding {\n" + aspect.text + "}\n", aspect.methods);
    }

    /** Two interfaces often ask for one method. */
    private Model model() {
        return dice.percent(50) ? favourite : dice.pick(models);
    }

    private void fromPattern(int id) {
        Model model = model();
        List<String> declared = new ArrayList<>(model.parameters());
        String result = Model.isReference(model.result()) && dice.percent(40) ? "Object" : model.result();
        String matched = model.result();
        String argument = "";
        String variables = dice.percent(70) ? "X" : dice.pick(TARGETS);
        if (!declared.isEmpty() && Model.isReference(declared.get(0)) && dice.percent(50)) {
            argument = declared.set(0, "T");
        } else if (Model.isReference(matched) && dice.percent(50)) {
            result = "T";
            if (dice.percent(40)) {
                variables += dice.percent(85) ? ", ref R" : ", R";
                matched = "R";
            }
            argument = matched;
        }
        String thrown = dice.maybe(25, " throws Oops", " throws Exception");
        String allowed = dice.percent(12) ? "" : " !throws";
        if (!thrown.isEmpty()) {
            variables += ", E* extends " + dice.pick("Oops", thrown.substring(" throws ".length()), "Exception");
            allowed = " throws E";
        }
        methods.add(new Api("I" + id, model.name(), model.parameters()));
        String loop = "<%s> for (%s%s %s(%s)%s : X.methods)"
                .formatted(
                        variables,
                        dice.maybe(88, "public "),
                        matched,
                        model.name(),
                        String.join(", ", model.parameters()),
                        allowed);
        declare(id, argument, result + " " + model.name() + Model.formals(declared) + thrown + ";", loop);
    }

    private void fromBound(int id) {
        Model model = dice.pick(List.of(
                new Model("Object", "foo", List.of()),
                new Model("Object", "run", List.of()),
                new Model("Object", "get", List.of()),
                new Model("void", "put", List.of("Object"))));
        String bound = switch (dice.percent(90) ? model.name() : "") {
            case "foo" -> dice.pick("Base", "Mid", "Base & J");
            case "run" -> "I";
            case "get", "put" -> dice.pick("Gen<?>", "Gen");
            default -> "J";
        };
        methods.add(new Api("I" + id, model.name(), model.parameters()));
        declare(
                id,
                "",
                model.result() + " " + model.name() + Model.formals(model.parameters()) + ";",
                "<X extends " + bound + ">");
    }

    private void added(int id) {
        String name = "p#" + (dice.percent(70) ? "it" + id : "it");
        String target = dice.pick(TARGETS);
        String holder = dice.percent(70) ? target : dice.pick(dice.pick(TARGETS), "X", "Base", "J");
        String variable = holder.contains("X") ? "<" + holder + "> " : "";
        String owner = variable.isEmpty() ? holder : "X";
        boolean hasState = !owner.equals("J") && dice.percent(30);
        if (hasState) {
            text.append("  %sadd private int %s.own#count%d = 0;\n".formatted(variable, owner, id));
        }
        text.append("  %sadd %s%s %s.%s(String a0) { %s %sreturn \"text\"; }\n"
                .formatted(
                        variable,
                        dice.maybe(8, "private "),
                        dice.percent(12) ? "Object" : dice.pick("String", "CharSequence"),
                        owner,
                        name,
                        log(name),
                        hasState ? "own#count" + id + "++; " : ""));
        methods.add(new Api("I" + id, name, List.of("String")));
        boolean isGeneric = dice.percent(40);
        String header = dice.pick("Object", "CharSequence") + " " + name + (isGeneric ? "(T a0);" : "(String a0);");
        declare(
                id,
                isGeneric ? "String" : "",
                header,
                "<" + (holder.matches("Base|J") ? "X extends " + holder : target) + ">");
    }

    /** What is added for a field, like the field, may be hidden in a subclass. */
    private void fromFields(int id) {
        String field = dice.pick(FIELDS);
        String name = "f" + id + "#" + field;
        text.append("  <X, ref F> [f] for (F f : X.fields) add Object X.f%d#f() { %s return this.f; }\n"
                .formatted(id, log(name)));
        methods.add(new Api("I" + id, name, List.of()));
        declare(
                id,
                "",
                "Object " + name + "();",
                "<%s, %sF> for (F %s : X.fields)".formatted(dice.pick(TARGETS), dice.maybe(90, "ref "), field));
    }

    private void fromMethods(int id) {
        Model model = model();
        String name = "m" + id + "#" + model.name();
        text.append("  <X, R, U*> [m] for (R m(U) !throws : X.methods) add R X.m%d#m(U u) { %s return this.m(u); }\n"
                .formatted(id, log(name)));
        methods.add(new Api("I" + id, name, model.parameters()));
        String result = Model.isReference(model.result()) && dice.percent(50) ? "Object" : model.result();
        declare(
                id,
                "",
                result + " " + name + Model.formals(model.parameters()) + ";",
                "<%s> for (%s%s %s(%s) !throws : X.methods)"
                        .formatted(
                                dice.pick(TARGETS),
                                dice.maybe(30, "public "),
                                model.result(),
                                model.name(),
                                String.join(", ", model.parameters())));
    }

    /** Writes the interface, adds it, and may use {@code this} as one. */
    private void declare(int id, String argument, String method, String selector) {
        String members = method
                + dice.maybe(
                        20,
                        " int " + dice.pick(FIELDS) + " = -1;",
                        " Object " + dice.pick(FIELDS) + " = \"constant\";");
        if (dice.percent(35)) {
            // A default without a prefix takes a name that programs use.
            String name = dice.pick("d#more", "d#more", "d#more" + id, "d#more" + id, "d#more" + id, dice.pick(FIELDS));
            members += " default Object %s() { %s return null; }".formatted(name, log(name));
            methods.add(new Api("I" + id, name, List.of()));
        }
        text.append("  %sinterface I%d%s%s { %s }\n"
                .formatted(
                        dice.maybe(96, "public "),
                        id,
                        argument.isEmpty() ? "" : "<T>",
                        dice.maybe(25, " extends J", " extends java.io.Serializable"),
                        members));
        String type = "I" + id + (argument.isEmpty() ? "" : "<" + argument + ">");
        text.append("  %s add X implements %s;\n".formatted(selector, type));
        if (dice.percent(40)) {
            text.append("  %s add Object X.as#i%d() { %s it = this; return it; }\n".formatted(selector, id, type));
        }
    }

    private static String log(String name) {
        return "Trace.LOG.add(\"" + name + "\");";
    }
}
