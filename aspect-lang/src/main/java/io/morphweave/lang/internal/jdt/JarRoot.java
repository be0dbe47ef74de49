package io.morphweave.lang.internal.jdt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** A jar on the class path, as the Java release that we compile for sees it. */
final class JarRoot implements ClassRoot {
    private final Path path;
    private final ReopeningJar jar;
    private final Set<String> packages = new HashSet<>();

    JarRoot(Path path, int release) throws IOException {
        this.path = path;
        this.jar = new ReopeningJar(path, release);
        jar.open()
                .versionedStream()
                .map(ZipEntry::getName)
                .filter(name -> name.endsWith(".class"))
                .forEach(name -> ClassRoot.addPackage(ClassRoot.packageOf(name), packages));
    }

    @Override
    public byte @Nullable [] read(String className) throws IOException {
        String packageName = ClassRoot.packageOf(className);
        return packageName.isEmpty() || hasPackage(packageName) ? jar.read(className + ".class") : null;
    }

    @Override
    public boolean hasPackage(String name) {
        return packages.contains(name);
    }

    @Override
    public void close() {
        jar.close();
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
