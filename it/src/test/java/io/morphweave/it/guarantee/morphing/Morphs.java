package io.morphweave.it.guarantee.morphing;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Generates a morphing class {@code p.M<X>}, sometimes with a second one that it extends or holds.
 * Each generated method first logs {@code M} or {@code Upper}. Every member takes one line.
 */
final class Morphs {
    static final String HEAD = "package p; import java.util.*; import v.*;\n";

    private static final List<String> TYPES = List.of("int", "Object", "String", "String", "List<String>", "void");

    private final Dice dice;

    /** @param bound the simple name of the bound of {@code X}, or nothing */
    record Morph(String source, String bound) {
        /** The same headers, with bodies that compile whatever members there are. */
        String withoutBodies() {
            return source.replaceAll("(?m)\\{ Trace.*}$", "{ throw new Error(); }");
        }
    }

    private record Shape(String modifiers, String result, String name, String parameters, String thrown) {}

    private Morphs(long seed) {
        dice = new Dice(seed);
    }

    static Morph generate(long seed) {
        return new Morphs(seed).file();
    }

    private Morph file() {
        String bound = dice.maybe(20, "Base", "I");
        String parent = dice.pick(
                "",
                "",
                "",
                "extends X",
                "extends X",
                "extends X",
                "implements X",
                "implements X",
                "extends Base",
                "implements I",
                "extends Upper<X>",
                "extends Upper<X>",
                "extends X implements I");
        if (parent.equals("implements X") && bound.equals("Base")) {
            bound = "";
        }
        boolean hasUpper = parent.contains("Upper") || (parent.isEmpty() && dice.percent(50));
        Shape model = shape();
        String upper = hasUpper ? type("Upper", "", dice.maybe(30, "extends X"), false, model) : "";
        return new Morph(HEAD + upper + type("M", bound, parent, hasUpper, model), bound);
    }

    private String type(String name, String bound, String parent, boolean hasUpper, Shape model) {
        List<String> receivers = new ArrayList<>(List.of("inner", "inner"));
        if (parent.matches("extends (X|Upper).*")) {
            receivers = List.of("super", "super", "super", "inner");
        } else if (hasUpper) {
            receivers.addAll(List.of("upper", "upper", "upper"));
        }
        StringBuilder text = new StringBuilder("class " + name + "<X" + (bound.isEmpty() ? "" : " extends " + bound)
                + "> " + parent + " {\n  public X inner;\n" + (hasUpper ? "  public Upper<X> upper;\n" : ""));
        for (int left = dice.pick(List.of(1, 1, 1, 2, 2, 3)); left > 0; left--) {
            text.append(member(name, dice.percent(60) ? model : shape(), dice.pick(receivers), parent.contains(" X")));
            model = dice.percent(70) ? shape() : model;
        }
        return text
                + dice.maybe(
                        20,
                        "  public String toString() { return \"own\"; }\n",
                        "  public int size() { return 0; }\n",
                        "  public Object foo() { return null; }\n",
                        "  private int run() { return 0; }\n",
                        "  void put(X value) {}\n")
                + "}\n";
    }

    private Shape shape() {
        return new Shape(
                dice.maybe(
                        55,
                        "public ",
                        "public ",
                        "public ",
                        "!final ",
                        "public !final ",
                        "protected ",
                        "@A ",
                        "static "),
                dice.percent(65) ? "R" : dice.pick(TYPES),
                dice.percent(88) ? "m" : dice.pick("foo", "size", "get"),
                dice.pick("U", "U", "U", "U", "", "V", "int", "String", "V, U"),
                dice.maybe(15, " !throws"));
    }

    private String member(String owner, Shape range, String receiver, boolean mustMirror) {
        int change = dice.percent(mustMirror ? 15 : 45) ? dice.below(5) : -1;
        List<String> parameters = range.parameters().isEmpty()
                ? List.of()
                : List.of(range.parameters().split(", "));
        List<String> names =
                IntStream.range(0, parameters.size()).mapToObj(i -> "a" + i).toList();
        List<String> formals = new ArrayList<>(IntStream.range(0, names.size())
                .mapToObj(i -> parameters.get(i) + " a" + i)
                .toList());
        if (change == 0) {
            formals.add(0, "int extra");
        }
        String result = change == 1 ? dice.pick(TYPES) : range.result();
        String name = (change == 2 || change == 3 ? dice.pick("p#", "q#") : "") + (change == 4 ? "foo" : range.name());
        boolean isStatic = range.modifiers().contains("static");
        String call = (isStatic ? "X" : receiver) + "." + range.name() + "(" + String.join(", ", names) + ")";
        String ending = result.equals(range.result()) && !result.equals("void")
                ? "return " + call + ";"
                : call + "; throw new UnsupportedOperationException();";
        String guard = isStatic || receiver.equals("super")
                ? ""
                : "if (" + receiver + " == null) throw new UnsupportedOperationException(); ";
        String pattern = range.modifiers() + range.result() + " " + range.name() + "(" + range.parameters() + ")"
                + range.thrown();
        String condition =
                dice.maybe(12, "; no Z " + range.name() + "(int) : X.methods", "; some int size() : X.methods");
        String variables = Stream.of("R", "V", "U*", "Z")
                .filter(variable -> (pattern + condition).matches(".*\\b" + variable.charAt(0) + "\\b.*"))
                .collect(Collectors.joining(", "));
        return "  %s%sfor (%s : X.methods%s) %s%s%s %s(%s) { Trace.LOG.add(\"%s\"); %s%s }\n"
                .formatted(
                        variables.isEmpty() ? "" : "<" + variables + "> ",
                        range.name().equals("m") ? "[m] " : "",
                        pattern,
                        condition,
                        dice.maybe(50, "public ", "public ", "public ", "public final ", "protected ", "private "),
                        isStatic ? "static " : "",
                        result,
                        name,
                        String.join(", ", formals),
                        owner,
                        guard,
                        ending);
    }
}
