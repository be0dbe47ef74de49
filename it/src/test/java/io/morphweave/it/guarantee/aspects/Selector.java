package io.morphweave.it.guarantee.aspects;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All of a block but its declarations.
 *
 * @param target a fixed class, or the declaration of {@code X}
 * @param result the declaration of {@code R}
 * @param owner the class whose members the range holds, or nothing for the target
 * @param condition a nested {@code some} or {@code no} over the target, without that word
 */
record Selector(
        String target,
        String result,
        @Nullable Header range,
        String owner,
        @Nullable Header condition,
        boolean mustExist) {
    String targetName() {
        return Words.mentions(target, "X") ? "X" : target;
    }

    /** Whether a match gives the variable a value. */
    boolean binds(String variable) {
        return range != null && range.mentions(variable);
    }

    String around(List<String> declarations) {
        String loop = range == null
                ? ""
                : "for (" + over(range, owner)
                        + (condition == null ? "" : (mustExist ? "; some " : "; no ") + over(condition, "")) + ") ";
        String body = String.join("\n    ", declarations);
        String text = loop + (range == null ? body : "{\n    " + body + "\n  }");
        List<String> variables = new ArrayList<>(targetName().equals("X") ? List.of(target) : List.of());
        for (String declared : List.of(result, "V", "U*", "W*", "E*", "F* extends Oops", "Y", "Z")) {
            if (Words.mentions(text, declared.replace("ref ", "").substring(0, 1))) {
                variables.add(declared);
            }
        }
        return "  " + (variables.isEmpty() ? "" : "<" + String.join(", ", variables) + "> ")
                + (binds("m") ? "[m] " : "") + text + "\n";
    }

    private String over(Header pattern, String type) {
        return pattern.asPattern() + " : " + (type.isEmpty() ? targetName() : type)
                + (pattern.isField() ? ".fields" : ".methods");
    }
}
