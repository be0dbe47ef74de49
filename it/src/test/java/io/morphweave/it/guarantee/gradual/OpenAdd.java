package io.morphweave.it.guarantee.gradual;

import io.morphweave.it.guarantee.Dice;
import java.util.List;
import java.util.stream.IntStream;

/** An add of the method {@code m}, whose body returns the number of its target, and the call of that method. */
record OpenAdd(int target, boolean isExtension, String result, String parameter) {
    /** Each type comes after its supertypes. */
    static final List<String> TYPES = List.of("I", "J", "K", "A", "B", "C", "D");

    static final String HIERARCHY = """
            interface I<T> {} interface J<T> extends I<T> {} interface K<T> extends I<T> {} \
            class A<T> {} class B<T> extends A<T> implements J<T> {} class C<T> extends B<T> implements K<T> {} \
            class D<T> extends C<T> {} class E<T> implements J<T>, K<T> {} class F<T> extends A<T> implements K<T> {}
            """;

    /** Two to four adds, each to another type. */
    static List<OpenAdd> draw(Dice dice) {
        boolean hasExtensions = dice.percent(40);
        return IntStream.generate(() -> dice.below(TYPES.size()))
                .distinct()
                .limit(dice.between(2, 4))
                .mapToObj(target -> new OpenAdd(
                        target,
                        hasExtensions && dice.percent(50),
                        dice.pick("dyn", "dyn", "int", "int", "int", "Integer"),
                        dice.pick("dyn", "dyn", "String", "String", "int")))
                .toList();
    }

    String type() {
        return TYPES.get(target);
    }

    String declaration(String prefix) {
        return "add %s %s%s.%s#m(%s p) { return %d; }"
                .formatted(result, type(), isExtension ? "<String>" : "<?>", prefix, parameter, target);
    }

    /** A function from a receiver to the call's result. A {@code dyn} parameter gets a string. */
    String call(String prefix) {
        String argument = parameter.equals("int") ? "1" : parameter.equals("dyn") ? "(Object) \"s\"" : "\"s\"";
        return "r -> ((%s<String>) r).%s#m(%s)".formatted(type(), prefix, argument);
    }

    boolean isConsistentWith(OpenAdd other) {
        return parameter.equals(other.parameter) || parameter.equals("dyn") || other.parameter.equals("dyn");
    }

    boolean takesArgumentOf(OpenAdd called) {
        return parameter.equals("dyn") || parameter.equals("int") == called.parameter.equals("int");
    }
}
