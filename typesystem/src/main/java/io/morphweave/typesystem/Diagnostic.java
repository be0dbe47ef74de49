package io.morphweave.typesystem;

import io.morphweave.typesystem.internal.morph.InstanceNames;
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
        // Whoever words an error, an instance of a morphing class goes by its written name. A file keeps its own,
        // and the front end rewords the Java compiler's errors itself, since it must tell two instances apart.
        if (code != Code.BAD_INPUT && code != Code.BAD_OUTPUT && code != Code.JAVA) {
            message = InstanceNames.readable(message);
            notes = notes.stream().map(InstanceNames::readable).toList();
            fix = fix == null ? null : InstanceNames.readable(fix);
        }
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
