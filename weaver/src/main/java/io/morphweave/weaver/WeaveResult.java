package io.morphweave.weaver;

import io.morphweave.typesystem.Diagnostic;
import java.util.List;

/**
 * What a weave did. If any diagnostic is an error, nothing was written.
 *
 * @param sitesAdvised the calls, method references and field accesses that got advice
 */
public record WeaveResult(
        List<Diagnostic> diagnostics,
        int classesRead,
        int classesChanged,
        int membersAdded,
        int methodsAdvised,
        int sitesAdvised) {

    public WeaveResult {
        diagnostics = List.copyOf(diagnostics);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
