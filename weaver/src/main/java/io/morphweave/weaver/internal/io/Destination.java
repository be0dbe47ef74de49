package io.morphweave.weaver.internal.io;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A jar or folder being written. Nothing shows there before {@link #commit}; closing discards the rest. */
public sealed interface Destination extends AutoCloseable permits JarDestination, FolderDestination {
    static Destination at(Path path, Inputs inputs) {
        return isJar(path) ? new JarDestination(path, inputs.launchScript()) : folder(path);
    }

    /** A jar if the name ends in {@code .jar} or {@code .war}, else a folder. */
    static boolean isJar(Path path) {
        return path.toString().endsWith(".jar") || (path.toString().endsWith(".war") && !Files.isDirectory(path));
    }

    static Destination folder(Path path) {
        return new FolderDestination(path);
    }

    /**
     * Does the part of writing an entry that any thread can do.
     *
     * @param content null for the entry's own
     * @return the rest, which one thread runs in the order of the entries
     */
    Runnable prepare(Entry entry, byte @Nullable [] content);

    /** A new name for a file that is discarded on closing. */
    Path scratchFile();

    void commit();

    @Override
    void close();
}
