package io.morphweave.it.guarantee.programs;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A method's signature as source text. A class's type variable is always {@code T}, and a method's {@code M}.
 *
 * @param bound the bound of {@code M}, or empty if the method is not generic
 */
record Header(String bound, String result, String name, List<String> parameters, List<String> thrown) {
    static final Pattern CLASS_VARIABLE = Pattern.compile("\\bT\\b");

    static Header of(String result, String name, String... parameters) {
        return new Header("", result, name, List.of(parameters), List.of());
    }

    /** As a member of the supertype with this type argument. */
    Header filledIn(String argument) {
        UnaryOperator<String> fill = type -> CLASS_VARIABLE.matcher(type).replaceAll(argument);
        return new Header(
                fill.apply(bound),
                fill.apply(result),
                name,
                parameters.stream().map(fill).toList(),
                thrown);
    }

    Header erased(String classBound) {
        UnaryOperator<String> erase = type -> CLASS_VARIABLE
                .matcher(type.replaceAll("\\bM\\b", bound).replaceAll("<.*>", ""))
                .replaceAll(classBound.replaceAll("<.*>", ""));
        return new Header(
                "", erase.apply(result), name, parameters.stream().map(erase).toList(), thrown);
    }

    Header with(String otherResult, List<String> otherThrown) {
        return new Header(bound, otherResult, name, parameters, otherThrown);
    }

    /** Near enough to Java's notion for a draft; javac has the last word. */
    String identity() {
        return name + erased("Object").parameters.toString().replace("...", "[]");
    }

    boolean returnsReference() {
        return !result.matches("void|int|long|double|boolean");
    }

    boolean mentionsClassVariable() {
        return CLASS_VARIABLE.matcher(toString()).find();
    }

    String arguments() {
        return IntStream.range(0, parameters.size()).mapToObj(i -> "a" + i).collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        String variables = bound.isEmpty() ? "" : bound.equals("Object") ? "<M> " : "<M extends " + bound + "> ";
        String declared = IntStream.range(0, parameters.size())
                .mapToObj(i -> parameters.get(i) + " a" + i)
                .collect(Collectors.joining(", "));
        return variables + result + " " + name + "(" + declared + ")"
                + (thrown.isEmpty() ? "" : " throws " + String.join(", ", thrown));
    }
}
