package io.morphweave.it.guarantee.programs;

import io.morphweave.it.guarantee.Dice;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a drafted type its members: overrides and hiders of what lies above it, and new ones. */
final class MemberDrafter {
    /** Two in a row have different type arguments. */
    private static final String SOME_CELL =
            "(v.Trace.CELLS.size() % 2 == 0 ? new v.Cell<>(Integer.class, #) : new v.Cell<>(Double.class, 0.5))";

    private final Dice dice;
    private final Draft type;
    private final List<Draft> earlier;
    private final Signatures signatures;

    MemberDrafter(Dice dice, Draft type, List<Draft> earlier) {
        this.dice = dice;
        this.type = type;
        this.earlier = earlier;
        this.signatures = new Signatures(dice, type, earlier);
    }

    static String annotations(Dice dice) {
        return dice.maybe(25, "@v.A ") + dice.maybe(15, "@v.B ");
    }

    static String access(Dice dice) {
        return dice.pick("public ", "public ", "public ", "protected ", "", "", "private ");
    }

    void fill() {
        Map<String, List<Draft.Method>> above = type.above();
        above.values().forEach(this::answer);
        for (int i = dice.between(1, 4); i > 0; i--) {
            boolean isStatic = dice.percent(15);
            Header header = dice.percent(30) ? signatures.echo(isStatic) : signatures.fresh(isStatic);
            if (!above.containsKey(header.identity())) {
                declare(access(dice), isStatic, header, false);
            }
        }
        if (!type.isInterface() && dice.percent(12)) {
            declare("public ", false, Header.of("String", "toString"), false);
        }
        Stream.generate(signatures::name).limit(dice.between(0, 3)).distinct().forEach(this::field);
    }

    /** Overrides or hides the methods of one identity: by chance, or because Java demands it. */
    private void answer(List<Draft.Method> same) {
        List<Draft.Method> inherited = same.stream().filter(this::isInherited).toList();
        if (inherited.isEmpty()) {
            if (dice.percent(50)) {
                Header header = same.get(0).header();
                boolean isStatic = !header.mentionsClassVariable() && dice.percent(20);
                declare(
                        access(dice),
                        isStatic,
                        dice.percent(50) ? header : header.with(signatures.fieldType(true), List.of()),
                        false);
            }
            return;
        }
        Draft.Method first = inherited.get(0);
        boolean hasSuper = !first.owner().isInterface() && !first.is("abstract");
        boolean isSettled = inherited.size() == 1
                ? !first.is("abstract") || type.isAbstract || type.isInterface()
                : hasSuper && first.is("public");
        if (!first.is("final") && (!isSettled || dice.percent(30))) {
            boolean isPublic = inherited.stream().anyMatch(method -> method.is("public")) || dice.percent(30);
            declare(
                    isPublic ? "public " : first.is("protected") ? "protected " : "",
                    first.is("static"),
                    signatures.overriding(inherited),
                    hasSuper && !first.is("static") && first.header().thrown().isEmpty());
        }
    }

    private boolean isInherited(Draft.Method method) {
        boolean isOpen = method.is("public")
                || method.is("protected")
                || (!method.is("private") && method.owner().packageName.equals(type.packageName));
        return isOpen && !(method.is("static") && method.owner().isInterface());
    }

    void declare(String wanted, boolean isStatic, Header header, boolean hasSuper) {
        if (type.methods.stream().anyMatch(method -> method.header().identity().equals(header.identity()))) {
            return;
        }
        boolean isPrivate = wanted.equals("private ");
        String modifiers = type.isInterface() && !isPrivate ? "public " : wanted;
        boolean isAbstract = (type.isInterface() || type.isAbstract) && !isStatic && !isPrivate && dice.percent(45);
        if (isAbstract) {
            modifiers += "abstract ";
        } else if (type.isInterface()) {
            modifiers += isStatic ? "static " : isPrivate ? "" : "default ";
        } else {
            modifiers += (isStatic ? "static " : "") + dice.maybe(10, "final ") + dice.maybe(5, "synchronized ");
        }
        type.methods.add(new Draft.Method(type, modifiers, header));
        type.members.add(
                annotations(dice) + modifiers + header + (isAbstract ? ";" : " { " + body(header, hasSuper) + "}"));
    }

    private String body(Header header, boolean hasSuper) {
        String logged = IntStream.range(0, header.parameters().size())
                .mapToObj(i -> ", (Object) a" + i)
                .collect(Collectors.joining());
        StringBuilder body = new StringBuilder(
                "int n = v.Trace.enter(\"%s.%s\"%s); ".formatted(type.name(), header.identity(), logged));
        // To pass on a raw argument could be an unchecked call, which voids the guarantee.
        if (hasSuper
                && header.parameters().stream().noneMatch(type -> type.matches("List|v.Cell|v.Gen"))
                && dice.percent(40)) {
            body.append("super.%s(%s); ".formatted(header.name(), header.arguments()));
        }
        if (!header.thrown().isEmpty()) {
            body.append("if (n %% 3 == 0) throw new %s(); ".formatted(dice.pick(header.thrown())));
        }
        body.append(dice.maybe(15, "for (long i = 0; i < 3; i++) n += i; "));
        if (!header.result().equals("void")) {
            int same = header.parameters().indexOf(header.result());
            String value = value(header.result(), "n");
            body.append("return ")
                    .append(value.equals("null") && same >= 0 ? "a" + same : value)
                    .append("; ");
        }
        return body.toString();
    }

    private void field(String name) {
        boolean isStatic = type.isInterface() || type.kind == Draft.Kind.RECORD || dice.percent(20);
        String modifiers =
                type.isInterface() ? "" : access(dice) + (isStatic ? "static " : "") + dice.maybe(25, "final ");
        String fieldType = signatures.fieldType(isStatic);
        type.fields.add(new Draft.Field(modifiers, isStatic, name));
        type.members.add(annotations(dice) + modifiers + fieldType + " " + name + " = "
                + value(fieldType, String.valueOf(earlier.size())) + ";");
    }

    /** An expression of this type that depends on an {@code int}, where the type has enough values. */
    static String value(String type, String number) {
        String pattern = switch (type) {
            case "int", "Integer", "Number" -> "#";
            case "long" -> "# * 10_000_000_000L";
            case "double" -> "# / 4.0";
            case "boolean" -> "# % 2 == 0";
            case "Object", "String", "CharSequence" -> "\"s\" + #";
            case "List<String>" -> "List.of(\"s\" + #)";
            case "List<Integer>" -> "List.of(#)";
            case "List" -> "List.of()";
            case "int[]", "Integer[]" -> "new " + type + " {#}";
            case "String[]" -> "new String[] {\"s\" + #}";
            case "v.Base", "v.Mid" -> "new " + type + "()";
            case "v.Cell<String>" -> "new v.Cell<>(String.class, \"s\" + #)";
            case "v.Cell<? super Integer>" -> "new v.Cell<>(Integer.class, #)";
            case "v.Cell<?>", "v.Cell<? extends Number>", "v.Gen<?>" -> SOME_CELL;
            case "List<?>", "List<? extends Number>" -> SOME_CELL + ".items";
            case "v.Cell" -> "new v.Cell<>()";
            default -> "null";
        };
        return pattern.replace("#", number);
    }
}
