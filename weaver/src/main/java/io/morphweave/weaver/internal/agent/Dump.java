package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The folder that receives a copy of each class that the agent changes. */
final class Dump {
    private final Path folder;

    private Dump(Path folder) {
        this.folder = folder;
    }

    static Dump into(String name) {
        try {
            Path folder = Path.of(name).toAbsolutePath().normalize();
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (!Files.isWritable(folder)) {
                throw new AccessDeniedException(name);
            }
            return new Dump(folder);
        } catch (IOException | InvalidPathException e) {
            throw new DiagnosticException(Code.BAD_OUTPUT, "cannot dump to " + name + ": it is not a writable folder");
        }
    }

    /** A copy that fails does not keep the class from being woven. */
    void write(String className, byte[] bytes, Report report) {
        try {
            Path file = folder.resolve(className + ".class").normalize();
            if (!file.startsWith(folder)) {
                throw new IOException("its name leads outside the folder");
            }
            Files.createDirectories(file.getParent());
            Files.write(file, bytes);
        } catch (IOException | InvalidPathException e) {
            String message = "cannot dump " + className.replace('/', '.') + ": " + e.getMessage();
            report.diagnostic("", Diagnostic.warning(Code.BAD_OUTPUT, null, message));
        }
    }
}
