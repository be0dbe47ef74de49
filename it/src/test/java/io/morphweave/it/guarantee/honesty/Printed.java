package io.morphweave.it.guarantee.honesty;

import io.morphweave.typesystem.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A counterexample as a user reads it: Java source, and a sentence about what it would get. */
public record Printed(Diagnostic error, String source, String outcome) {
    private static final String OPENING = "for example, this program:\n";

    public static Optional<Printed> in(Diagnostic error) {
        List<String> notes = error.notes();
        return IntStream.range(0, notes.size())
                .filter(i -> notes.get(i).startsWith(OPENING))
                .mapToObj(i -> new Printed(error, notes.get(i).substring(OPENING.length()), notes.get(i + 1)))
                .findFirst();
    }

    boolean mentions(String name) {
        return java.util.regex.Pattern.compile("(?<![\\w#])" + java.util.regex.Pattern.quote(name) + "(?![\\w#])")
                .matcher(outcome)
                .find();
    }

    @Override
    public String toString() {
        return error.headline() + "\n" + source + "\n" + outcome + "\n";
    }
}
