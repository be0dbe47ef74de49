package io.morphweave.weaver.internal.agent;

import java.util.Set;

/**
 * The aspect descriptors in sight of a class loader.
 *
 * @param names the internal names of all, sorted
 * @param own those that the loader itself brings, and not an ancestor
 * @param hasNestedClasses whether it has an executable archive, whose classes only a later loader sees
 * @param jarred some of the classes for which the loader is sure to find a file
 */
record Listing(Set<String> names, Set<String> own, boolean hasNestedClasses, JarredClasses jarred) {
    static final Listing EMPTY = new Listing(Set.of(), Set.of(), false, new JarredClasses());

    /** As seen by a child that brings nothing. */
    Listing inherited() {
        return new Listing(names, Set.of(), false, EMPTY.jarred);
    }
}
