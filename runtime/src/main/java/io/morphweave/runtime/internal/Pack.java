package io.morphweave.runtime.internal;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The arguments of a pack as an immutable list, which may hold nulls. */
public final class Pack extends AbstractList<@Nullable Object> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1L;
    private static final Pack EMPTY = new Pack(new Object[0]);

    @SuppressWarnings("serial") // As with any list, it is serialisable if its elements are.
    private final @Nullable Object[] elements;

    private Pack(@Nullable Object[] elements) {
        this.elements = elements;
    }

    // The fixed arities keep woven code short.
    public static List<@Nullable Object> of() {
        return EMPTY;
    }

    public static List<@Nullable Object> of(@Nullable Object first) {
        return new Pack(new Object[] {first});
    }

    public static List<@Nullable Object> of(@Nullable Object first, @Nullable Object second) {
        return new Pack(new Object[] {first, second});
    }

    public static List<@Nullable Object> of(@Nullable Object first, @Nullable Object second, @Nullable Object third) {
        return new Pack(new Object[] {first, second, third});
    }

    /** Takes the array over: the caller must not keep it. */
    public static List<@Nullable Object> wrap(@Nullable Object[] elements) {
        return new Pack(elements);
    }

    @Override
    public @Nullable Object get(int index) {
        return elements[Objects.checkIndex(index, elements.length)];
    }

    @Override
    public int size() {
        return elements.length;
    }

    // Packs are the keys of caches, so these two do without iterators.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pack that ? Arrays.equals(elements, that.elements) : super.equals(other);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(elements);
    }
}
