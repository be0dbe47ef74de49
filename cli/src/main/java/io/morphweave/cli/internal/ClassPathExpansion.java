package io.morphweave.cli.internal;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Spells out a class path as javac reads it, so that the compiler and the weaver see the same classes. */
final class ClassPathExpansion {
    private final Map<Path, Path> entries = new LinkedHashMap<>();

    private ClassPathExpansion() {}

    /** The jars of each {@code DIR/*} in order of their names, and after each jar those that its manifest names. */
    static List<Path> of(List<String> written) {
        ClassPathExpansion expansion = new ClassPathExpansion();
        for (String entry : written) {
            if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
                jarsIn(Path.of(entry.substring(0, entry.length() - 1))).forEach(expansion::add);
            } else {
                expansion.add(Path.of(entry));
            }
        }
        return List.copyOf(expansion.entries.values());
    }

    private void add(Path entry) {
        Path absolute = entry.toAbsolutePath();
        if (entries.putIfAbsent(absolute.normalize(), entry) == null && Files.isRegularFile(entry)) {
            namedBy(absolute).forEach(this::add);
        }
    }

    private static List<Path> jarsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            file.toString().endsWith(".jar") || file.toString().endsWith(".JAR"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            String fault = Files.isDirectory(folder) ? " cannot be listed" : " is no folder";
            throw new DiagnosticException(
                    Code.BAD_INPUT, "cannot expand " + folder + File.separator + "*: " + folder + fault);
        }
    }

    /** Manifests often name jars that are not there, and Java passes over those. */
    private static List<Path> namedBy(Path jar) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            String urls = manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            return urls == null || urls.isBlank()
                    ? List.of()
                    : Stream.of(urls.strip().split("\\s+"))
                            .flatMap(url -> resolve(jar, url).stream())
                            .filter(Files::exists)
                            .toList();
        } catch (IOException damaged) {
            return List.of(); // Whoever reads its classes says what is wrong with it.
        }
    }

    private static Optional<Path> resolve(Path jar, String url) {
        try {
            URI location = jar.toUri().resolve(url);
            return "file".equalsIgnoreCase(location.getScheme())
                    ? Optional.of(new File(location).toPath())
                    : Optional.empty();
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
