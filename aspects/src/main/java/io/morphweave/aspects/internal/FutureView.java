package io.morphweave.aspects.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One caller's view of a shared future that is no stage. Cancelling it leaves the shared one running. */
final class FutureView implements Future<@Nullable Object> {
    /** Such a future has no callbacks, so a waiting thread has to look whether the view was cancelled. */
    private static final long NANOS_BETWEEN_CHECKS = TimeUnit.MILLISECONDS.toNanos(50);

    private final Future<?> shared;
    private boolean isCancelled;

    FutureView(Future<?> shared) {
        this.shared = shared;
    }

    @Override
    public synchronized boolean cancel(boolean mayInterruptIfRunning) {
        if (isDone()) {
            return false;
        }
        isCancelled = true;
        return true;
    }

    @Override
    public synchronized boolean isCancelled() {
        return isCancelled || shared.isCancelled();
    }

    @Override
    public synchronized boolean isDone() {
        return isCancelled || shared.isDone();
    }

    @Override
    public @Nullable Object get() throws InterruptedException, ExecutionException {
        try {
            return get(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
        } catch (TimeoutException afterCenturies) {
            throw new IllegalStateException(afterCenturies);
        }
    }

    @Override
    public @Nullable Object get(long timeout, TimeUnit unit)
            throws InterruptedException, ExecutionException, TimeoutException {
        long nanos = Math.max(0, unit.toNanos(timeout));
        long start = System.nanoTime();
        while (!isDone()) {
            long left = nanos - (System.nanoTime() - start);
            try {
                shared.get(Math.min(left, NANOS_BETWEEN_CHECKS), TimeUnit.NANOSECONDS);
                break;
            } catch (ExecutionException failed) {
                break;
            } catch (TimeoutException pending) {
                if (left <= NANOS_BETWEEN_CHECKS) {
                    throw pending;
                }
            }
        }
        if (isCancelled()) {
            throw new CancellationException();
        }
        return shared.get();
    }
}
