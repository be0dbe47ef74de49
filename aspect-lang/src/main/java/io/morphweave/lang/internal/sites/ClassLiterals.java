package io.morphweave.lang.internal.sites;

import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives the code that lowering adds to one file the classes that pattern variables stand for. */
public final class ClassLiterals {
    private record Use(Span span, TypeVar variable) {}

    private final Intrinsics intrinsics;
    private final NavigableMap<Integer, Place> places = new TreeMap<>();
    private final Map<Use, String> literals = new HashMap<>();

    ClassLiterals(Intrinsics intrinsics) {
        this.intrinsics = intrinsics;
    }

    /** Remembers where a name or a cast stands. Each expression that has a type to cast holds one. */
    void note(int offset, Place place) {
        places.put(offset, place);
    }

    /** An expression for the class, which must then be used once. Null if the variable is one of Java's own. */
    public @Nullable String of(Span span, TypeVar variable) {
        Map.Entry<Integer, Place> near = places.ceilingEntry(span.start());
        near = near != null && near.getKey() < span.end() ? near : places.floorEntry(span.start());
        Place place = near == null ? null : near.getValue();
        return place == null || variable.isPack() || !variable.equals(place.variable(variable.name()))
                ? null
                : literals.computeIfAbsent(new Use(span, variable), use -> intrinsics.classOf(place, span, variable));
    }
}
