package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.Diagnostic;
import java.util.List;

/**
 * A confirmed counterexample.
 *
 * @param source the lines of a compilation unit
 * @param outcome what the program would get, as the rest of a sentence about it
 */
public record Example(List<String> source, String outcome) {
    public Diagnostic attachTo(Diagnostic error) {
        return error.withNote("for example, this program:\n  " + String.join("\n  ", source))
                .withNote(outcome);
    }
}
