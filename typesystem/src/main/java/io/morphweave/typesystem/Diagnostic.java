package io.morphweave.typesystem;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error or a warning, in the user's words. A note may span several lines. */
public record Diagnostic(
        Severity severity,
        Code code,
        @Nullable Position position,
        String message,
        List<String> notes,
        @Nullable String fix) {
    /** Whether a diagnostic stops the build. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public Diagnostic {
        notes = List.copyOf(notes);
    }

    public static Diagnostic error(Code code, @Nullable Position position, String message) {
        return new Diagnostic(Severity.ERROR, code, position, message, List.of(), null);
    }

    public static Diagnostic warning(Code code, @Nullable Position position, String message) {
        return new Diagnostic(Severity.WARNING, code, position, message, List.of(), null);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Diagnostic withNote(String note) {
        List<String> more = new ArrayList<>(notes);
        more.add(note);
        return new Diagnostic(severity, code, position, message, more, fix);
    }

    public Diagnostic withFix(String advice) {
        return new Diagnostic(severity, code, position, message, notes, advice);
    }

    /** The first line of the report: {@code File.mj:12:5: error[duplicate-member]: message}. */
    public String headline() {
        return (position == null ? "" : position + ": ") + (isError() ? "error[" : "warning[") + code.label() + "]: "
                + message;
    }
}
