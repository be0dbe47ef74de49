package io.morphweave.it.guarantee.extensions;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.List;

/**
 * One declaration of {@code p#m}, whose body returns its number. What applies to what is decided here by reflection alone.
 *
 * @param argument of a generic target: {@code ?}, the variable {@code X} or a class
 * @param isVariable whether the target is a variable that the type bounds
 */
record Add(int number, Class<?> type, String argument, boolean isVariable, String result, boolean isAbstract) {
    static Add draw(int number, boolean takesItem, Dice dice) {
        Class<?> type = dice.pick(Family.TYPES.stream()
                .filter(each -> !takesItem || Family.holds(each, "String"))
                .toList());
        String argument = !Family.isGeneric(type)
                ? "?"
                : dice.pick("X", "X", "String", "Integer", takesItem ? "X" : "?", takesItem ? "X" : "?");
        return new Add(
                number,
                type,
                argument,
                dice.percent(15),
                dice.percent(70) ? "String" : dice.pick("Object", "CharSequence"),
                dice.percent(20));
    }

    boolean appliesTo(Class<?> receiver, String element) {
        return type.isAssignableFrom(receiver) && List.of("?", "X", element).contains(argument);
    }

    /** Whether this must run in place of the other, where both apply. */
    boolean winsOver(Add other) {
        boolean isClassOverInterface =
                !isVariable && !type.isInterface() && type != Object.class && other.type.isInterface();
        return !isAbstract
                && !other.isVariable
                && type != other.type
                && (other.type.isAssignableFrom(type) || isClassOverInterface);
    }

    String source(boolean takesItem) {
        String target = type.getName() + (Family.isGeneric(type) ? "<" + argument + ">" : "");
        List<String> variables = new ArrayList<>(argument.equals("X") ? List.of("X") : List.of());
        if (isVariable) {
            variables.add("Y extends " + target);
        }
        return "  %s add %s %s.p#m(%s)%s%n"
                .formatted(
                        variables.isEmpty() ? "" : "<" + String.join(", ", variables) + ">",
                        result,
                        isVariable ? "Y" : target,
                        takesItem ? argument.replace("?", "String") + " item" : "",
                        isAbstract ? ";" : " { return \"" + number + "\"; }");
    }
}
