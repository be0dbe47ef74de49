package io.morphweave.weaver.internal.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a class among the inputs, then in the libraries, then in the running JDK. Thread-safe. */
public final class ClassPath {
    private final Map<String, Entry> inputs;
    private final List<Archive> libraries;
    private final Map<String, Optional<Entry>> found = new ConcurrentHashMap<>();

    /** @param inputs by internal name */
    public ClassPath(Map<String, Entry> inputs, List<Archive> libraries) {
        this.inputs = inputs;
        this.libraries = libraries;
    }

    public @Nullable Entry input(String className) {
        return inputs.get(className);
    }

    /** The class's file, unless only the JDK has it. */
    public @Nullable Entry find(String className) {
        Entry input = inputs.get(className);
        return input != null
                ? input
                : found.computeIfAbsent(className, this::search).orElse(null);
    }

    public byte @Nullable [] bytes(String className) {
        Entry entry = find(className);
        return entry != null ? entry.read() : JdkClasses.read(className);
    }

    private Optional<Entry> search(String className) {
        // No class loader would take a java.* class from a library.
        for (Archive library : className.startsWith("java/") ? List.<Archive>of() : libraries) {
            Entry entry = library.find(className + ".class");
            if (entry != null) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }
}
