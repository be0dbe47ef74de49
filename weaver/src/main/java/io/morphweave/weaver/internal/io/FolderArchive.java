package io.morphweave.weaver.internal.io;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files below a folder, sorted by name, with a manifest first, where readers of a jar expect it. */
final class FolderArchive implements Archive {
    private static final Set<String> FIRST = Set.of("META-INF/", "META-INF/MANIFEST.MF");

    private final Path root;

    FolderArchive(Path root) {
        this.root = root;
    }

    @Override
    public List<Entry> entries(Path output) {
        Lister lister = new Lister(output);
        try {
            Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, lister);
        } catch (IOException e) {
            throw Failures.unreadable(root, e);
        }
        lister.found.sort(Comparator.comparing((Entry entry) -> !FIRST.contains(entry.name()))
                .thenComparing(Entry::name));
        return lister.found;
    }

    @Override
    public @Nullable Entry find(String name) {
        try {
            Path file = root.resolve(name);
            return Files.isRegularFile(file) ? new OnDisk(name, file, Files.size(file)) : null;
        } catch (InvalidPathException noFileCanHaveIt) {
            return null;
        } catch (IOException e) {
            throw Failures.unreadable(name + " in " + root, e);
        }
    }

    private final class Lister extends SimpleFileVisitor<Path> {
        private final List<Entry> found = new ArrayList<>();
        private final Path output;

        Lister(Path output) {
            this.output = output.toAbsolutePath().normalize();
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (!folder.equals(root)) {
                if (isOutput(folder) || Staging.isStaging(folder)) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                found.add(new OnDisk(nameOf(folder) + "/", folder, 0));
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && !isOutput(file)) {
                found.add(new OnDisk(nameOf(file), file, attributes.size()));
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException cause) {
            throw Failures.unreadable(file, cause);
        }

        private boolean isOutput(Path path) {
            return path.toAbsolutePath().normalize().equals(output);
        }

        private String nameOf(Path path) {
            return root.relativize(path).toString().replace(File.separatorChar, '/');
        }
    }

    private final class OnDisk extends Entry {
        private final Path file;
        private final long size;

        OnDisk(String name, Path file, long size) {
            super(root.toString(), name);
            this.file = file;
            this.size = size;
        }

        @Override
        long size() {
            return size;
        }

        @Override
        InputStream open() throws IOException {
            return isFolder() ? InputStream.nullInputStream() : Files.newInputStream(file);
        }
    }
}
