package io.morphweave.runtime.internal;

/** The expression of a {@code once}. */
@FunctionalInterface
public interface Thunk<T> {
    /** The compiler has checked what this may throw against the code around the {@code once}. */
    T compute() throws Throwable;
}
