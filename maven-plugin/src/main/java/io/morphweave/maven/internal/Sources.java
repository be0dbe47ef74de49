package io.morphweave.maven.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The source files of one scope.
 *
 * @param own what morphweave compiles: every {@code .mj} file, and {@code .java} files that javac does not see
 * @param java what javac compiles
 */
record Sources(List<Path> own, List<Path> java) {
    static Sources in(Layout layout) throws IOException {
        Set<Path> own = new LinkedHashSet<>();
        Set<Path> java = new LinkedHashSet<>();
        for (Path root : layout.javaRoots()) {
            own.addAll(find(root, ".mj"));
            java.addAll(find(root, ".java"));
        }
        own.addAll(find(layout.aspectRoot(), ".mj"));
        own.addAll(find(layout.aspectRoot(), ".java"));
        own.removeAll(java);
        return new Sources(List.copyOf(own), List.copyOf(java));
    }

    boolean isEmpty() {
        return own.isEmpty() && java.isEmpty();
    }

    private static List<Path> find(Path root, String extension) throws IOException {
        return Folders.files(root).values().stream()
                .filter(file -> file.toString().endsWith(extension))
                .toList();
    }
}
