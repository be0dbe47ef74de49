package io.morphweave.runtime;

import io.morphweave.runtime.internal.Switch;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Turns the advice of a {@code switchable} aspect off and on. Its added members stay, and advice that is already
 * running runs to its end. Each method throws {@link IllegalArgumentException} for any other class.
 */
public final class Aspects {
    private Aspects() {}

    /** Turns the advice off on all threads. */
    public static void disable(Class<?> aspect) {
        Switch.of(aspect).setDisabled(true);
    }

    /** Undoes {@link #disable}, however often that was called. Suspensions stay. */
    public static void enable(Class<?> aspect) {
        Switch.of(aspect).setDisabled(false);
    }

    /** Whether the advice would run on the current thread. */
    public static boolean isActive(Class<?> aspect) {
        return !Switch.of(aspect).isOff();
    }

    /** Turns the advice off on the current thread, until all its suspensions are closed. */
    public static Suspension suspend(Class<?> aspect) {
        return new Suspension(Switch.of(aspect).suspend());
    }

    /** The time for which one thread goes without an aspect's advice. */
    public static final class Suspension implements AutoCloseable {
        private final AtomicReference<@Nullable Runnable> resume;

        private Suspension(Runnable resume) {
            this.resume = new AtomicReference<>(resume);
        }

        /** Ends the suspension. Any thread may do so, and a second call does nothing. */
        @Override
        public void close() {
            Runnable pending = resume.getAndSet(null);
            if (pending != null) {
                pending.run();
            }
        }
    }
}
