package io.morphweave.weaver.internal.io;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** A hidden folder on the output's file system, from which finished files are moved by renaming. */
final class Staging {
    private static final String PREFIX = ".morphweave-staging-";
    private static final AtomicInteger COUNT = new AtomicInteger();

    private final Path folder;

    private Staging(Path folder) {
        this.folder = folder;
    }

    /** Made in the nearest folder that exists, so that a failed weave leaves no new folder behind. */
    static Staging near(Path target) throws IOException {
        Path parent = target;
        while (!Files.isDirectory(parent) && parent.getParent() != null) {
            if (!parent.equals(target) && Files.exists(parent)) {
                throw new FileAlreadyExistsException(parent.toString());
            }
            parent = parent.getParent();
        }
        // Files.createTempDirectory would spend tens of milliseconds on starting a SecureRandom.
        String unique = System.currentTimeMillis() + "-" + System.nanoTime() + "-" + COUNT.incrementAndGet();
        return new Staging(Files.createDirectory(parent.resolve(PREFIX + unique)));
    }

    /** Where an output really is, so that a link to it is written through and not replaced. */
    static Path locate(Path output) throws IOException {
        return Files.exists(output) ? output.toRealPath() : output.toAbsolutePath();
    }

    /** Whether this is a staging folder, perhaps left by a weave that was killed. */
    static boolean isStaging(Path path) {
        return String.valueOf(path.getFileName()).startsWith(PREFIX);
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    static void createParents(Path path) throws IOException {
        Path parent = path.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
    }

    void delete() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
