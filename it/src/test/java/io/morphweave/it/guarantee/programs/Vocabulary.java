package io.morphweave.it.guarantee.programs;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The package {@code v}, from which generated programs and generated aspects both draw, so that they meet. */
public final class Vocabulary {
    private static final Map<String, String> SOURCES = read();
    private static final Map<String, byte[]> CLASSES =
            Javac.compile(SOURCES, Map.of()).classesOrFail();

    private Vocabulary() {}

    public static Map<String, String> sources() {
        return SOURCES;
    }

    public static Map<String, byte[]> classes() {
        return CLASSES;
    }

    private static Map<String, String> read() {
        Map<String, String> sources = new TreeMap<>();
        try {
            for (Path file : Tools.filesIn(Tools.PROJECT.resolve("it/src/test/resources/guarantee/v"), ".java")) {
                sources.put("v/" + file.getFileName().toString().replace(".java", ""), Files.readString(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Collections.unmodifiableMap(sources);
    }
}
