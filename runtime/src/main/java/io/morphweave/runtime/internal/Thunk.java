package io.morphweave.runtime.internal;

/** The expression of a {@code once}. */
@FunctionalInterface
public interface Thunk<T> {
    /** The compiler has checked what this may throw against the code around the {@code once}. */
    T compute() throws Throwable;

    /** Stands around an expression whose type the compiler infers only as an argument. */
    static <V> V same(V value) {
        return value;
    }
}
