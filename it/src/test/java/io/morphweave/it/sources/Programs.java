package io.morphweave.it.sources;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small programs, whose class {@code Main} has a method {@code static Object result()}. */
final class Programs {
    private Programs() {}

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static String resultOf(Path classes) throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, Programs.class.getClassLoader())) {
            return String.valueOf(loader.loadClass("Main").getMethod("result").invoke(null));
        }
    }
}
