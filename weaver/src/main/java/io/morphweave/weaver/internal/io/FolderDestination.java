package io.morphweave.weaver.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a folder aside. A new one is renamed into place. Into an existing one the files are moved
 * one by one and, if that fails, moved back; its other files are never touched.
 */
final class FolderDestination implements Destination {
    private final Path path;
    private final Path target;
    private final Staging staging;
    private final Path draft;
    private final List<Path> written = new ArrayList<>();
    private final Deque<Step> wayBack = new ArrayDeque<>();

    FolderDestination(Path path) {
        this.path = path;
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw Failures.unwritable(path, "it is not a folder");
        }
        try {
            target = Staging.locate(path);
            staging = Staging.near(target);
            draft = Files.createDirectory(staging.resolve("draft"));
        } catch (IOException e) {
            throw Failures.unwritable(path, e);
        }
    }

    @Override
    public Runnable prepare(Entry entry, byte @Nullable [] content) {
        try {
            Path file = entry.name().equals("/")
                    ? draft
                    : draft.resolve(entry.name()).normalize();
            if (!file.startsWith(draft.normalize()) && !file.equals(draft)) {
                throw Failures.unreadable(entry, "it leads outside the output");
            }
            write(entry, content, file);
            return () -> written.add(draft.relativize(file));
        } catch (InvalidPathException e) {
            throw Failures.unwritable(entry.name() + " in " + path, "no file can have that name here");
        } catch (IOException e) {
            throw Failures.unwritable(entry.name() + " in " + path, e);
        }
    }

    @Override
    public Path scratchFile() {
        return staging.scratchFile();
    }

    @Override
    public void commit() {
        try {
            if (Files.exists(target)) {
                for (Path name : written) {
                    install(draft.resolve(name), target.resolve(name));
                }
            } else {
                Staging.createParents(target);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
            wayBack.clear();
        } catch (IOException e) {
            throw Failures.unwritable(path, e);
        }
    }

    /** If a failed commit can't be undone, the staging folder stays, for it holds the old files. */
    @Override
    public void close() {
        try {
            while (!wayBack.isEmpty()) {
                wayBack.pop().run();
            }
            staging.delete();
        } catch (IOException e) {
            throw Failures.unwritable(path, e);
        }
    }

    private static void write(Entry entry, byte @Nullable [] content, Path file) throws IOException {
        if (entry.isFolder()) {
            Files.createDirectories(file);
            return;
        }
        Staging.createParents(file);
        try (OutputStream out = Files.newOutputStream(file)) {
            if (content == null) {
                entry.copyTo(out);
            } else {
                out.write(content);
            }
        }
    }

    /** A file that is right already keeps its date, so that later build steps see no change. */
    private void install(Path from, Path to) throws IOException {
        if (Files.isDirectory(from)) {
            createFolder(to);
        } else if (Files.isDirectory(to)) {
            throw Failures.unwritable(path, "the folder " + to + " is in the way");
        } else if (!Files.exists(to, LinkOption.NOFOLLOW_LINKS)) {
            createFolder(to.getParent());
            requireInside(to);
            Files.move(from, to);
            wayBack.push(() -> Files.delete(to));
        } else if (!Files.isRegularFile(to) || Files.mismatch(from, to) >= 0) {
            requireInside(to);
            // Copied and not moved away, so that a weave killed at any moment leaves each file whole.
            Path old = staging.resolve("old" + wayBack.size());
            Files.copy(to, old, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
            wayBack.push(() -> Files.move(old, to, StandardCopyOption.ATOMIC_MOVE));
        }
    }

    private void createFolder(@Nullable Path folder) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            createFolder(folder.getParent());
            requireInside(folder);
            Files.createDirectory(folder);
            wayBack.push(() -> Files.delete(folder));
        }
    }

    /** A link in the file's own place is replaced, but one among its folders would be followed. */
    private void requireInside(Path file) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!folder.toRealPath().startsWith(target.toRealPath())) {
            throw Failures.unwritable(path, "a symbolic link leads " + folder + " outside the output");
        }
    }

    private interface Step {
        void run() throws IOException;
    }
}
