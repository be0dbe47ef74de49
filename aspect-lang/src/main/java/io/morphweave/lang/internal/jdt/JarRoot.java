package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A jar on the class path, as the Java release that we compile for sees it. */
final class JarRoot implements ClassRoot {
    private final Path path;
    private final Set<String> packages = new HashSet<>();
    private @Nullable JarFile jar;

    JarRoot(Path path) throws IOException {
        this.path = path;
        open().versionedStream()
                .map(ZipEntry::getName)
                .filter(name -> name.endsWith(".class"))
                .forEach(name -> ClassRoot.addPackage(ClassRoot.packageOf(name), packages));
    }

    @Override
    public byte @Nullable [] read(String className) throws IOException {
        String packageName = ClassRoot.packageOf(className);
        if (!packageName.isEmpty() && !hasPackage(packageName)) {
            return null;
        }
        JarFile file = open();
        ZipEntry entry = file.getEntry(className + ".class");
        return entry == null ? null : ClassRoot.drain(file.getInputStream(entry));
    }

    @Override
    public boolean hasPackage(String name) {
        return packages.contains(name);
    }

    @Override
    public synchronized void close() {
        try {
            if (jar != null) {
                jar.close();
                jar = null;
            }
        } catch (IOException e) {
            throw new DiagnosticException(Code.BAD_INPUT, "cannot close " + path + ": " + e.getMessage());
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }

    private synchronized JarFile open() throws IOException {
        if (jar == null) {
            jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.Version.parse(Ecj.RELEASE));
        }
        return jar;
    }
}
