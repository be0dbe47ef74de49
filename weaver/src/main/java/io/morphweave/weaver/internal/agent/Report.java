package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.io.PrintStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Prints to the stream that was standard error at start-up, since a later one may run the program's own code. */
final class Report {
    private final PrintStream err;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    Report(PrintStream err) {
        this.err = err;
    }

    void line(String text) {
        err.println("morphweave: " + text);
    }

    /** Prints a warning only the first time. */
    void diagnostic(String context, Diagnostic diagnostic) {
        if (!diagnostic.isError() && !warned.add(diagnostic.headline())) {
            return;
        }
        StringBuilder text = new StringBuilder(context).append(diagnostic.headline());
        for (String note : diagnostic.notes()) {
            text.append(System.lineSeparator()).append("  note: ").append(note);
        }
        if (diagnostic.fix() != null) {
            text.append(System.lineSeparator()).append("  fix: ").append(diagnostic.fix());
        }
        line(text.toString());
    }

    void warning(Code code, String message, String fix) {
        diagnostic("", Diagnostic.warning(code, null, message).withFix(fix));
    }

    void failure(String context, Throwable cause) {
        if (cause instanceof DiagnosticException known) {
            diagnostic(context, known.diagnostic());
        } else {
            StackTraceElement[] trace = cause.getStackTrace();
            line(context + "error: " + cause + (trace.length == 0 ? "" : " (in " + trace[0] + ")"));
        }
    }
}
