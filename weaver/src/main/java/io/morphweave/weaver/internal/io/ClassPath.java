package io.morphweave.weaver.internal.io;

import io.morphweave.typesystem.DiagnosticException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a class among the inputs, then in the libraries, then in the JDK, as one release does. Thread-safe. */
public final class ClassPath {
    private final Map<String, Entry> inputs;
    private final List<Archive> libraries;
    private final Platform platform;
    private final Map<String, Optional<Entry>> found = new ConcurrentHashMap<>();

    /** As the running JDK does. */
    public ClassPath(Map<String, Entry> inputs, List<Archive> libraries) {
        this(inputs, libraries, Platform.RUNNING);
    }

    /** @param inputs by internal name */
    public ClassPath(Map<String, Entry> inputs, List<Archive> libraries, Platform platform) {
        this.platform = platform;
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

    /** The same classes as another release finds them. */
    public ClassPath on(Platform other) {
        return new ClassPath(inputs, libraries, other);
    }

    /** What is not in the release's API comes from the running JDK, since a program may use the JDK's internals. */
    public byte @Nullable [] bytes(String className) {
        byte[] bytes = bytesInRelease(className);
        return bytes != null ? bytes : JdkClasses.read(className);
    }

    public byte @Nullable [] bytesInRelease(String className) {
        Entry entry = find(className);
        return entry != null ? entry.read() : platform.read(className);
    }

    public Set<String> inputNames() {
        return inputs.keySet();
    }

    /** The classes that the libraries hold and no input hides. */
    public List<String> libraryNames() {
        return libraries.stream()
                .flatMap(library -> entriesOf(library).stream())
                .flatMap(entry -> Stream.ofNullable(ClassPlace.of(entry.name())))
                .map(ClassPlace::className)
                .filter(name -> !inputs.containsKey(name))
                .distinct()
                .toList();
    }

    /** A class loader lists no folder, so one that can't be listed is no error. */
    private static List<Entry> entriesOf(Archive library) {
        try {
            return library.entries(Path.of(""));
        } catch (DiagnosticException unlistable) {
            return List.of();
        }
    }

    private Optional<Entry> search(String className) {
        // No class loader would take a java.* class from a library.
        for (Archive library : className.startsWith("java/") ? List.<Archive>of() : libraries) {
            Entry entry = library.find(className + ".class", platform.release());
            if (entry != null) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }
}
