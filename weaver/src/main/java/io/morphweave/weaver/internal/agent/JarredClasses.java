package io.morphweave.weaver.internal.agent;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.CRC32;

/**
 * The classes that were seen in a loader's jars, kept as 64-bit hashes. Asking the loader for each class's file instead
 * would cost about as much as loading the class. It is filled before it is shared.
 */
final class JarredClasses {
    private static final String EXTENSION = ".class";

    private final Set<Long> hashes = new HashSet<>();

    void addEntry(String entry) {
        if (entry.endsWith(EXTENSION)) {
            hashes.add(hash(entry));
        }
    }

    boolean contains(String className) {
        return hashes.contains(hash(className.concat(EXTENSION)));
    }

    /** Both halves are machine code by the time an agent starts, while a loop of our own would be interpreted. */
    private static long hash(String entry) {
        CRC32 checksum = new CRC32();
        checksum.update(entry.getBytes(StandardCharsets.UTF_8));
        return ((long) entry.hashCode() << Integer.SIZE) | checksum.getValue();
    }
}
