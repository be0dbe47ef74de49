package io.morphweave.typesystem.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where classes come from: JDT in the front end, class files in the weaver. */
@FunctionalInterface
public interface ClassSource {
    /** The class with this internal name, or null if it is absent. {@link Universe} caches results. */
    @Nullable
    ClassDef find(String name);

    /** The class's constructors. Only the front end needs them, so a source may know of none. */
    default List<Constructor> constructors(String name) {
        return List.of();
    }

    /** Whether the class is a private or protected member, which its flags do not tell. */
    default boolean isRestricted(String name) {
        return false;
    }
}
