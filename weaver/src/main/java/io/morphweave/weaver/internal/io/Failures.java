package io.morphweave.weaver.internal.io;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.zip.ZipException;

/** Says in plain words why a file could not be read or written. */
public final class Failures {
    private Failures() {}

    static DiagnosticException unreadable(Object file, IOException cause) {
        return unreadable(file, reason(cause));
    }

    static DiagnosticException unreadable(Object file, String reason) {
        return new DiagnosticException(Code.BAD_INPUT, "cannot read " + file + ": " + reason);
    }

    public static DiagnosticException unwritable(Object file, IOException cause) {
        return unwritable(file, reason(cause));
    }

    static DiagnosticException unwritable(Object file, String reason) {
        return new DiagnosticException(Code.BAD_OUTPUT, "cannot write " + file + ": " + reason);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            return "permission denied";
        } else if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is in the way";
        } else if (cause instanceof FileSystemLoopException loop) {
            return "the link " + loop.getFile() + " leads in a circle";
        } else if (cause instanceof FileSystemException failure && failure.getReason() != null) {
            return failure.getReason();
        } else if (cause instanceof ZipException || cause instanceof EOFException) {
            return "it is damaged or not a jar" + (cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")");
        }
        return Objects.requireNonNullElse(cause.getMessage(), "input or output failed");
    }
}
