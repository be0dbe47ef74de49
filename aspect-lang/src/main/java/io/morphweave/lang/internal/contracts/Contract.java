package io.morphweave.lang.internal.contracts;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a declared type asks beyond its base.
 *
 * @param own the refinement of the value itself
 * @param arguments those of the type arguments of a functional interface, by their index
 */
public record Contract(@Nullable Refined own, Map<Integer, Refined> arguments) {
    public static final Contract NONE = new Contract(null, Map.of());

    public boolean isPlain() {
        return own == null && arguments.isEmpty();
    }

    /** The value's own refinement, then those of the type arguments. */
    public List<Refined> all() {
        return Stream.concat(Stream.ofNullable(own), new TreeMap<>(arguments).values().stream())
                .toList();
    }
}
