package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A jar as one Java release sees it. It opens when it is read, after it was closed too. */
final class ReopeningJar {
    private final Path path;
    private final Runtime.Version version;
    private @Nullable JarFile jar;

    ReopeningJar(Path path, int release) {
        this.path = path;
        this.version = Runtime.Version.parse(Integer.toString(release));
    }

    synchronized JarFile open() throws IOException {
        if (jar == null) {
            jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, version);
        }
        return jar;
    }

    byte @Nullable [] read(String name) throws IOException {
        JarFile file = open();
        ZipEntry entry = file.getEntry(name);
        return entry == null ? null : ClassRoot.drain(file.getInputStream(entry));
    }

    synchronized void close() {
        try {
            if (jar != null) {
                jar.close();
                jar = null;
            }
        } catch (IOException e) {
            throw new DiagnosticException(Code.BAD_INPUT, "cannot close " + path + ": " + e.getMessage());
        }
    }
}
