package io.morphweave.lang.internal.jdt;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A place that holds class files. All names are internal names. */
interface ClassRoot {
    /** The class file, or null if it is not here. */
    byte @Nullable [] read(String className) throws IOException;

    /** Whether the package, or one below it, is here. */
    boolean hasPackage(String name);

    /** Releases open files. A later read opens them again. */
    default void close() {}

    /** Adds the package and those above it. */
    static void addPackage(String name, Set<String> packages) {
        int end = name.length();
        while (end > 0 && packages.add(name.substring(0, end))) {
            end = name.lastIndexOf('/', end - 1);
        }
    }

    static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('/')));
    }

    static byte @Nullable [] drain(@Nullable InputStream stream) throws IOException {
        try (stream) {
            return stream == null ? null : stream.readAllBytes();
        }
    }
}
