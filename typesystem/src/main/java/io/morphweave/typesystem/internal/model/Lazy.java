package io.morphweave.typesystem.internal.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value computed at first use. It takes no lock, so racing threads may each compute it. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> source;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public T get() {
        T known = value;
        if (known == null) {
            known = source.get();
            value = known;
        }
        return known;
    }
}
