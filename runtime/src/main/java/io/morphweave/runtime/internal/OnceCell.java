package io.morphweave.runtime.internal;

import org.jspecify.annotations.Nullable;

/** One value of a {@code once}. */
final class OnceCell {
    private static final Object ABSENT = new Object();

    final OnceSlot slot;
    private volatile @Nullable Object value = ABSENT;
    private boolean isComputing;

    OnceCell(OnceSlot slot) {
        this.slot = slot;
    }

    @Nullable
    Object get(Thunk<?> thunk) throws Throwable {
        Object known = value;
        return known != ABSENT ? known : compute(thunk);
    }

    private synchronized @Nullable Object compute(Thunk<?> thunk) throws Throwable {
        if (isComputing) {
            // Any other thread would still be waiting for the lock.
            throw new IllegalStateException("the once at " + slot.position + " needs its own value to compute it");
        }
        if (value == ABSENT) {
            isComputing = true;
            try {
                value = thunk.compute();
            } finally {
                isComputing = false;
            }
        }
        return value;
    }
}
