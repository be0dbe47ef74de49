package io.morphweave.lang;

import java.nio.file.Path;
import java.util.List;

/**
 * What to compile.
 *
 * @param sources {@code .mj} and {@code .java} files, or folders of them
 * @param classPath jars and class folders; compiled aspects among them are in sight too
 */
public record CompileOptions(List<Path> sources, List<Path> classPath) {
    public CompileOptions {
        sources = List.copyOf(sources);
        classPath = List.copyOf(classPath);
    }

    /** Options for sources that need only the JDK. */
    public static CompileOptions of(List<Path> sources) {
        return new CompileOptions(sources, List.of());
    }

    public CompileOptions withClassPath(List<Path> entries) {
        return new CompileOptions(sources, entries);
    }
}
