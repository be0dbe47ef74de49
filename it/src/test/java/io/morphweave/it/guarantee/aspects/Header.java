package io.morphweave.it.guarantee.aspects;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The text of a pattern or of a declaration's header. The variables are always called {@code R},
 * {@code V}, {@code U*}, {@code E*} and {@code m}.
 *
 * @param thrown the throws clause with its keyword, or nothing
 */
record Header(boolean isField, String modifiers, String result, String name, List<String> parameters, String thrown) {
    boolean isStatic() {
        return modifiers.contains("static");
    }

    boolean mentions(String variable) {
        return Words.mentions(asPattern(), variable);
    }

    String asPattern() {
        return modifiers + result + " " + name + (isField ? "" : "(" + String.join(", ", parameters) + ")" + thrown);
    }

    String asDeclaration(String target) {
        String formals = IntStream.range(0, parameters.size())
                .mapToObj(i -> parameters.get(i) + " a" + i)
                .collect(Collectors.joining(", ", "(", ")"));
        return modifiers + result + " " + target + "." + name + (isField ? "" : formals + thrown);
    }

    /** The throws clause of a declaration that calls this member. */
    String passedOn() {
        return thrown.contains("!") ? "" : thrown;
    }
}
