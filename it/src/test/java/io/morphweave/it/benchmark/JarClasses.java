package io.morphweave.it.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The class files of a jar, by entry name; a module descriptor is none. */
record JarClasses(Map<String, byte[]> files) {
    static JarClasses of(Path jar) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".class") && !entry.getName().endsWith("module-info.class")) {
                    files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
                }
            }
        }
        return new JarClasses(files);
    }

    double bytes() {
        return files.values().stream().mapToLong(file -> file.length).sum();
    }

    /** How many of the classes name the counting aspect. */
    long advised() {
        return files.values().stream()
                .filter(file -> text(file).contains("counting/Counting"))
                .count();
    }

    /** One character for each byte. */
    static String text(byte[] file) {
        return new String(file, StandardCharsets.ISO_8859_1);
    }
}
