package io.morphweave.it.guarantee.programs;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives a drafted type code that runs while it or its objects are initialised. That code logs the type's
 * initialisation, starts that of others, and leaves lambdas and method references in {@code Trace.TASKS}.
 */
final class Initialisers {
    private static final String TASK = "java.util.concurrent.Callable<Object>";
    private static final List<String> UNRELATED = List.of(
            "\" a\"::trim", "new v.Mid()::foo", "v.Leaf::new", "() -> \" a\".trim()", "() -> new v.Base().size()");

    private final Dice dice;
    private final Draft type;
    private final List<Draft> visible;

    Initialisers(Dice dice, Draft type, List<Draft> program) {
        this.dice = dice;
        this.type = type;
        this.visible = program.stream().filter(other -> other.isVisibleIn(type)).toList();
    }

    void fill() {
        if (dice.percent(80)) {
            runStatically("v.Trace.LOG.add(\"initialise " + type.name() + "\")");
        }
        List<Draft> concrete = visible.stream()
                .filter(other -> other.kind == Draft.Kind.CLASS && !other.isAbstract)
                .toList();
        if (!concrete.isEmpty() && dice.percent(15)) {
            type.members.add(
                    "static final Object unit = new " + dice.pick(concrete).name() + "();");
        }
        if (dice.percent(25)) {
            runStatically(keep(usesOf(dice.pick(visible), true)));
        }
        if (type.kind == Draft.Kind.CLASS && dice.percent(12)) {
            type.constructorBody = " this(" + task(UNRELATED) + "); ";
            type.members.add("private " + type.simpleName + "(" + TASK + " task) { v.Trace.TASKS.add(task); }");
        } else if (type.kind == Draft.Kind.CLASS && dice.percent(12)) {
            type.constructorBody = " " + keep(List.of()) + "; ";
        }
        if ((type.kind == Draft.Kind.CLASS || type.kind == Draft.Kind.ENUM) && dice.percent(25)) {
            type.members.add("{ " + keep(usesOf(type, false)) + "; }");
        }
    }

    /** An interface has no initialiser blocks. */
    private void runStatically(String condition) {
        type.members.add(
                type.isInterface()
                        ? "boolean done" + type.members.size() + " = " + condition + ";"
                        : "static { " + condition + "; }");
    }

    private String keep(List<String> uses) {
        return "v.Trace.TASKS.add(" + task(uses.isEmpty() ? UNRELATED : uses) + ")";
    }

    private String task(List<String> uses) {
        return "(" + TASK + dice.maybe(40, " & java.io.Serializable") + ") " + dice.pick(uses);
    }

    /** Inherited static members are named through the heir, which their use must not initialise. */
    private List<String> usesOf(Draft heir, boolean isStatic) {
        String receiver = isStatic ? heir.name() : "this";
        List<String> uses = new ArrayList<>();
        for (Draft owner : lineOf(heir).toList()) {
            for (Draft.Method method : owner.methods) {
                Header header = method.header();
                if (method.is("static") == isStatic
                        && isAccessible(owner, method.modifiers())
                        && (owner == heir || !(isStatic && owner.isInterface()))
                        && !header.mentionsClassVariable()
                        && header.bound().isEmpty()) {
                    uses.add(call(receiver, header));
                }
            }
            for (Draft.Field field : owner.fields) {
                if (field.isStatic() == isStatic && isAccessible(owner, field.modifiers())) {
                    String use = receiver + "." + field.name();
                    boolean isWritable =
                            !owner.isInterface() && !field.modifiers().contains("final");
                    uses.add("() -> " + use + (isWritable ? dice.maybe(50, " = " + use) : ""));
                }
            }
        }
        return uses;
    }

    private static String call(String receiver, Header header) {
        boolean isVoid = header.result().equals("void");
        if (header.parameters().isEmpty() && !isVoid) {
            return receiver + "::" + header.name();
        }
        String call = header.parameters().stream()
                .map(parameter -> parameter.replace("...", "[]"))
                .map(parameter -> "(" + parameter + ") (" + MemberDrafter.value(parameter, "1") + ")")
                .collect(Collectors.joining(", ", receiver + "." + header.name() + "(", ")"));
        return isVoid ? "() -> { " + call + "; return null; }" : "() -> " + call;
    }

    private boolean isAccessible(Draft owner, String modifiers) {
        return owner == type
                || (!modifiers.contains("private")
                        && (owner.isInterface()
                                || modifiers.contains("public")
                                || owner.packageName.equals(type.packageName)));
    }

    private static Stream<Draft> lineOf(Draft heir) {
        return Stream.concat(Stream.of(heir), heir.parents.stream().flatMap(parent -> lineOf(parent.type())));
    }
}
