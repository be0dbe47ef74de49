package io.morphweave.weaver;

import io.morphweave.typesystem.Diagnostic;
import java.util.List;

/** What a weave did. If any diagnostic is an error, nothing was written. */
public record WeaveResult(
        List<Diagnostic> diagnostics, int classesRead, int classesChanged, int membersAdded, int methodsAdvised) {

    public WeaveResult {
        diagnostics = List.copyOf(diagnostics);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
