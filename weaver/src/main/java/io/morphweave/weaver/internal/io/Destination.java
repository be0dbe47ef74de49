package io.morphweave.weaver.internal.io;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A jar or folder being written. Nothing shows there before {@link #commit}; closing discards the rest. */
public sealed interface Destination extends AutoCloseable permits JarDestination, FolderDestination {
    /** A jar if the name ends in {@code .jar}, else a folder. */
    static Destination at(Path path) {
        return path.toString().endsWith(".jar") ? new JarDestination(path) : folder(path);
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

    void commit();

    @Override
    void close();
}
