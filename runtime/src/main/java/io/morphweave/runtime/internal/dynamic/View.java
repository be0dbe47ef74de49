package io.morphweave.runtime.internal.dynamic;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** The superclass of the classes that {@code (like I) e} makes. It has no member that a program could reach. */
public abstract class View {
    /** One for each method of the interface. Each takes this view, then the arguments. */
    protected final MethodHandle[] viewMethods;

    private final Object original;

    protected View(Object original, MethodHandle[] viewMethods) {
        this.original = original;
        this.viewMethods = viewMethods;
    }

    static @Nullable Object originalOf(@Nullable Object value) {
        return value instanceof View view ? view.original : value;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return original.equals(originalOf(other));
    }

    @Override
    public final int hashCode() {
        return original.hashCode();
    }

    @Override
    public final String toString() {
        return original.toString();
    }
}
