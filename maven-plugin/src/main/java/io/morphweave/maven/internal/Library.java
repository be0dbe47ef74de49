package io.morphweave.maven.internal;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The classes and compiled aspects in a jar or folder. A module of the reactor is a folder in one build and a jar in
 * the next, and its jar may be packed anew each time; all of these are the same library.
 *
 * @param checksums the CRC of each, by entry name
 */
record Library(SortedMap<String, Long> checksums) {
    private static final String DESCRIPTORS = "META-INF/morphweave/";
    private static final String RUNTIME = "io/morphweave/runtime/";

    static List<Library> readAll(List<Path> classPath) throws IOException {
        List<Library> libraries = new ArrayList<>();
        for (Path entry : classPath) {
            libraries.add(read(entry));
        }
        return libraries;
    }

    static Library read(Path entry) throws IOException {
        return new Library(Files.isRegularFile(entry) ? inJar(entry) : inFolder(entry));
    }

    boolean hasAspects() {
        return has(DESCRIPTORS);
    }

    /** Looks for the classes and not for the artifact, which may have been merged into another jar. */
    static void requireRuntime(List<Library> libraries) {
        if (libraries.stream().noneMatch(library -> library.has(RUNTIME))) {
            throw new DiagnosticException(Diagnostic.error(
                            Code.BAD_INPUT,
                            null,
                            "aspects and woven classes need morphweave's runtime, which is not on the class path")
                    .withFix("add the dependency io.morphweave:morphweave-runtime, in the version of this plugin"));
        }
    }

    private boolean has(String folder) {
        SortedMap<String, Long> rest = checksums.tailMap(folder);
        return !rest.isEmpty() && rest.firstKey().startsWith(folder);
    }

    private static SortedMap<String, Long> inJar(Path jar) throws IOException {
        SortedMap<String, Long> checksums = new TreeMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .filter(entry -> !entry.isDirectory() && counts(entry.getName()))
                    .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
        } catch (ZipException | IllegalArgumentException e) {
            throw new DiagnosticException(
                    Code.BAD_INPUT, "cannot read " + jar + ": it is damaged or not a jar (" + e.getMessage() + ")");
        }
        return checksums;
    }

    private static SortedMap<String, Long> inFolder(Path folder) throws IOException {
        SortedMap<String, Long> checksums = new TreeMap<>();
        for (Map.Entry<String, Path> file : Folders.files(folder).entrySet()) {
            if (counts(file.getKey())) {
                CRC32 checksum = new CRC32();
                checksum.update(Files.readAllBytes(file.getValue()));
                checksums.put(file.getKey(), checksum.getValue());
            }
        }
        return checksums;
    }

    private static boolean counts(String name) {
        return name.endsWith(".class") || name.startsWith(DESCRIPTORS);
    }
}
