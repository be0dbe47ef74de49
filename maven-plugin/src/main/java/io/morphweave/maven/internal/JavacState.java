package io.morphweave.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Makes maven-compiler-plugin, which knows nothing of {@code .mj} files, do the right thing after they change. */
record JavacState(Layout layout) {
    private static final String JAVA = ".java";

    /** A source without its class file is stale to every version of that plugin, in each of its modes. */
    void forceRecompilation() throws IOException {
        for (Path root : layout.javaRoots()) {
            Folders.delete(
                    layout.classes(),
                    Folders.files(root).keySet().stream()
                            .filter(name -> name.endsWith(JAVA))
                            .map(name -> name.substring(0, name.length() - JAVA.length()) + ".class")
                            .toList());
        }
    }

    /**
     * Before javac runs, that plugin deletes the files that it listed as its own the last time. After {@code A.java}
     * has become {@code A.mj}, one of them is the class that we have just written.
     */
    void disown(Set<String> names) throws IOException {
        Path status = layout.target()
                .resolve("maven-status/maven-compiler-plugin")
                .resolve(layout.scope().compilerGoal());
        for (Path list : Folders.files(status).values()) {
            if (list.endsWith("createdFiles.lst")) {
                // That plugin writes the list in the platform's encoding.
                Charset charset = Charset.defaultCharset();
                List<String> lines = new ArrayList<>(
                        new String(Files.readAllBytes(list), charset).lines().toList());
                if (lines.removeIf(line -> names.contains(line.replace(File.separatorChar, '/')))) {
                    Files.write(list, String.join("\n", lines).getBytes(charset));
                }
            }
        }
    }
}
