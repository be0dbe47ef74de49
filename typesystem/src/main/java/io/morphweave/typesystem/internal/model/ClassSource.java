package io.morphweave.typesystem.internal.model;

import org.jspecify.annotations.Nullable;

/** Where classes come from: JDT in the front end, class files in the weaver. */
@FunctionalInterface
public interface ClassSource {
    /** The class with this internal name, or null if it is absent. {@link Universe} caches results. */
    @Nullable
    ClassDef find(String name);
}
