package io.morphweave.lang.internal.jdt;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A folder on the class path. */
final class FolderRoot implements ClassRoot {
    private final File folder;

    FolderRoot(Path folder) {
        this.folder = folder.toAbsolutePath().toFile();
    }

    @Override
    public byte @Nullable [] read(String className) throws IOException {
        File file = new File(folder, className + ".class");
        return file.isFile() && isSpelledSo(file) ? Files.readAllBytes(file.toPath()) : null;
    }

    @Override
    public boolean hasPackage(String name) {
        File file = new File(folder, name);
        return file.isDirectory() && isSpelledSo(file);
    }

    @Override
    public String toString() {
        return folder.toString();
    }

    /** A file system that ignores case would take the package {@code shop} for {@code Shop}. */
    private static boolean isSpelledSo(File file) {
        try {
            String actual = file.getCanonicalFile().getName();
            return actual.equals(file.getName()) || !actual.equalsIgnoreCase(file.getName());
        } catch (IOException e) {
            return false;
        }
    }
}
