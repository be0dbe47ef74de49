package io.morphweave.weaver.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * A hidden folder on the output's file system, from which finished files are moved by renaming. Its
 * owner holds a file lock, which the system releases if the owner is killed; that is how a later weave
 * tells a folder that was left behind from one in use.
 */
final class Staging {
    private static final String PREFIX = ".morphweave-staging-";
    private static final String LOCK = "lock";
    private static final long MILLIS_TO_LOCK = 60_000;
    private static final AtomicInteger COUNT = new AtomicInteger();

    /** Not to be probed: closing any channel to a file drops this process's lock on it. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    private Staging(Path folder) throws IOException {
        this.folder = folder;
        this.lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        tryToLock();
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
        sweep(parent);
        if (parent.equals(target) && target.getParent() != null) {
            sweep(target.getParent());
        }
        // Files.createTempDirectory would spend tens of milliseconds on starting a SecureRandom.
        String name = PREFIX + System.currentTimeMillis() + "-" + System.nanoTime() + "-" + COUNT.incrementAndGet();
        OWN.add(name);
        return new Staging(Files.createDirectory(parent.resolve(name)));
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

    Path scratchFile() {
        return resolve("scratch" + COUNT.incrementAndGet());
    }

    static void createParents(Path path) throws IOException {
        Path parent = path.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
    }

    void delete() throws IOException {
        try {
            delete(folder, lock);
        } finally {
            OWN.remove(String.valueOf(folder.getFileName()));
        }
    }

    /** The byte says that the lock has been taken. Where nobody can lock, nobody sweeps. */
    private void tryToLock() {
        try {
            lock.lock();
            lock.write(ByteBuffer.allocate(1));
        } catch (IOException unsupported) {
            // The weave itself needs no lock.
        }
    }

    /** Clears away what killed weaves left. It may be another user's, so a failure stops nothing. */
    private static void sweep(Path parent) {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, Staging::isStaging)) {
            for (Path folder : folders) {
                if (!OWN.contains(String.valueOf(folder.getFileName()))
                        && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                    deleteIfAbandoned(folder);
                }
            }
        } catch (IOException | DirectoryIteratorException unlisted) {
            // What is there stays for a later weave.
        }
    }

    private static void deleteIfAbandoned(Path folder) {
        try {
            long age = System.currentTimeMillis()
                    - Files.getLastModifiedTime(folder).toMillis();
            Path file = folder.resolve(LOCK);
            if (age < MILLIS_TO_LOCK && Files.size(file) == 0) {
                return;
            }
            try (FileChannel lock = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
                if (lock.tryLock() != null) {
                    delete(folder, lock);
                }
            }
        } catch (IOException | UncheckedIOException | OverlappingFileLockException notOurs) {
            // It is in use, or another user's.
        }
    }

    /** The lock file goes last, so that a weave killed here still leaves a folder that is swept. */
    private static void delete(Path folder, FileChannel lock) throws IOException {
        Path lockFile = folder.resolve(LOCK);
        try (lock;
                Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                if (!path.equals(lockFile) && !path.equals(folder)) {
                    Files.delete(path);
                }
            }
        }
        Files.deleteIfExists(lockFile);
        Files.deleteIfExists(folder);
    }
}
