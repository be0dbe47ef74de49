package io.morphweave.weaver.internal.agent;

import java.util.List;
import java.util.Set;

/**
 * The aspect descriptors that a class loader brings itself.
 *
 * @param names their internal names, sorted
 * @param hasNestedClasses whether it has an executable archive, whose classes only a later loader sees
 * @param jarred some of the classes for which the loader is sure to find a file
 * @param unlisted the places in which it may have more, as URLs
 */
record Listing(Set<String> names, boolean hasNestedClasses, JarredClasses jarred, List<String> unlisted) {
    static final Listing EMPTY = new Listing(Set.of(), false, new JarredClasses(), List.of());

    Listing withoutClasses() {
        return new Listing(names, hasNestedClasses, EMPTY.jarred, unlisted);
    }
}
