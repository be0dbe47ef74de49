package io.morphweave.lang;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Translation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of compiling.
 *
 * @param diagnostics errors and warnings, by file and position
 * @param translation what the weaver seals; null if there is an error
 * @param contractChecks those in the sources, by file and position
 */
public record Compilation(
        List<Diagnostic> diagnostics, @Nullable Translation translation, List<ContractCheck> contractChecks) {
    public Compilation {
        diagnostics = List.copyOf(diagnostics);
        contractChecks = List.copyOf(contractChecks);
    }

    public Compilation(List<Diagnostic> diagnostics, @Nullable Translation translation) {
        this(diagnostics, translation, List.of());
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
