package io.morphweave.weaver.internal.agent;

import java.util.HashSet;
import java.util.Set;

/**
 * The classes that were seen in a loader's jars, kept as 64-bit hashes. Asking the loader for each class's file instead
 * would cost about as much as loading the class. It is filled before it is shared.
 */
final class JarredClasses {
    private static final String EXTENSION = ".class";
    private static final long FNV_PRIME = 0x100000001B3L;

    private final Set<Long> hashes = new HashSet<>();

    void addEntry(String entry) {
        if (entry.endsWith(EXTENSION)) {
            hashes.add(hash(entry, entry.length() - EXTENSION.length()));
        }
    }

    boolean contains(String className) {
        return hashes.contains(hash(className, className.length()));
    }

    private static long hash(String text, int length) {
        long hash = length;
        for (int i = 0; i < length; i++) {
            hash = (hash ^ text.charAt(i)) * FNV_PRIME;
        }
        return hash;
    }
}
