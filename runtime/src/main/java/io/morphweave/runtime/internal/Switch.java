package io.morphweave.runtime.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/** Whether one aspect's advice runs. It is kept outside the aspect, so that switching does not initialise that. */
public final class Switch {
    private static final int DISABLED = Integer.MIN_VALUE;
    private static final AtomicIntegerFieldUpdater<Switch> STATE =
            AtomicIntegerFieldUpdater.newUpdater(Switch.class, "state");

    private static final ClassValue<Switch> ALL = new ClassValue<>() {
        @Override
        protected Switch computeValue(Class<?> aspect) {
            if (!aspect.isAnnotationPresent(Switchable.class)) {
                throw new IllegalArgumentException(aspect.getName() + " is not declared as a switchable aspect");
            }
            return new Switch();
        }
    };

    /** The sign bit means disabled. The rest counts the open suspensions of all threads. */
    private volatile int state;

    /** Holds a JDK type, so that a pooled thread keeps no class loader alive. */
    @SuppressWarnings("ThreadLocalUsage") // One for each aspect.
    private final ThreadLocal<AtomicInteger> suspensions = new ThreadLocal<>();

    private Switch() {}

    public static Switch of(Class<?> aspect) {
        return ALL.get(aspect);
    }

    /** Looks at the thread only while some thread has a suspension open. */
    public boolean isOff() {
        int now = state;
        return now < 0 || (now > 0 && isSuspendedHere());
    }

    private boolean isSuspendedHere() {
        AtomicInteger open = suspensions.get();
        return open != null && open.get() > 0;
    }

    public void setDisabled(boolean disabled) {
        STATE.updateAndGet(this, now -> disabled ? now | DISABLED : now & ~DISABLED);
    }

    /** Returns what ends the suspension, which must run at most once. */
    public Runnable suspend() {
        if (suspensions.get() == null) {
            suspensions.set(new AtomicInteger());
        }
        AtomicInteger open = suspensions.get();
        open.incrementAndGet();
        STATE.incrementAndGet(this);
        return () -> {
            open.decrementAndGet();
            STATE.decrementAndGet(this);
        };
    }
}
