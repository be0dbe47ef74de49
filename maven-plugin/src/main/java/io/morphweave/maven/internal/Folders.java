package io.morphweave.maven.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** File operations on folders that may not exist. */
final class Folders {
    private Folders() {}

    /** The files below a folder by their relative names, which are written with slashes. */
    static SortedMap<String, Path> files(Path folder) throws IOException {
        SortedMap<String, Path> files = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> tree = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
                tree.filter(Files::isRegularFile)
                        .forEach(file ->
                                files.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), file));
            } catch (UncheckedIOException e) {
                throw new IOException(e.getMessage(), e);
            }
        }
        return files;
    }

    /** Deletes the named files, and the folders below the root that this empties. Names that lead outside are passed over. */
    static void delete(Path folder, Collection<String> names) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        for (String name : names) {
            Path path = root.resolve(name).normalize();
            while (path != null && path.startsWith(root) && !path.equals(root) && isDeletable(path)) {
                Files.delete(path);
                path = path.getParent();
            }
        }
    }

    static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    /** Makes the folder that a file lies in, and returns the file. */
    static Path withParents(Path file) throws IOException {
        Path parent = file.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        return file;
    }

    /** Leaves the old file or the new one whenever the build is killed, if both lie on one file system. */
    static void replace(Path draft, Path file) throws IOException {
        try {
            Files.move(draft, withParents(file), StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException otherFileSystem) {
            Files.move(draft, file, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static boolean isDeletable(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return Files.exists(path);
        }
        try (Stream<Path> children = Files.list(path)) {
            return children.findAny().isEmpty();
        }
    }
}
