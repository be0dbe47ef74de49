package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the errors in one file's headers. The same error twice counts as one. */
final class Faults {
    private final SourceFile file;
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    private int reports;

    Faults(SourceFile file) {
        this.file = file;
    }

    void report(Code code, Token at, String message) {
        report(code, at, message, null);
    }

    void report(Code code, Token at, String message, @Nullable String fix) {
        Diagnostic error = Diagnostic.error(code, file.position(at.start()), message);
        report(fix == null ? error : error.withFix(fix));
    }

    void report(Diagnostic diagnostic) {
        reports++;
        diagnostics.add(diagnostic);
    }

    /** Runs the checks in order until one reports something, and tells whether none did. */
    boolean passes(Runnable... checks) {
        int before = reports;
        for (int i = 0; i < checks.length && reports == before; i++) {
            checks[i].run();
        }
        return reports == before;
    }

    SourceFile file() {
        return file;
    }

    List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }
}
