package io.morphweave.weaver.internal.agent;

import java.util.Set;

/**
 * The aspect descriptors in sight of a class loader.
 *
 * @param names the internal names of all, sorted
 * @param own those that the loader itself brings, and not an ancestor
 * @param hasNestedClasses whether it has an executable archive, whose classes only a later loader sees
 */
record Listing(Set<String> names, Set<String> own, boolean hasNestedClasses) {
    static final Listing EMPTY = new Listing(Set.of(), Set.of(), false);

    /** As seen by a child that brings nothing. */
    Listing inherited() {
        return new Listing(names, Set.of(), false);
    }
}
