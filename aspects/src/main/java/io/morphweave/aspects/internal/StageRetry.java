package io.morphweave.aspects.internal;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The attempts of one call of a {@code @Retry} method that returns a stage. No thread waits between them. */
@SuppressWarnings("FutureReturnValueIgnored")
final class StageRetry {
    private final RetryPolicy policy;
    private final AsyncCall<?> method;
    private final @Nullable ClassLoader callersLoader = Thread.currentThread().getContextClassLoader();
    private final CompletableFuture<@Nullable Object> outcome = new CompletableFuture<>();

    /** A synchronized method holds its lock around the advice, so later attempts must take it themselves. */
    private final Object monitor;

    /** The running attempt or the pause, whichever began last. */
    private @Nullable Future<?> step;

    StageRetry(RetryPolicy policy, Object monitor, AsyncCall<?> method) {
        this.policy = policy;
        this.method = method;
        this.monitor = Thread.holdsLock(monitor) ? monitor : new Object();
    }

    /** The first attempt runs on the caller's thread. If no other is to follow, the caller gets what it throws or a null. */
    @Nullable
    CompletableFuture<?> start() {
        CompletionStage<?> first;
        try {
            first = (CompletionStage<?>) method.run();
        } catch (Throwable failure) {
            if (!allowsNext(1, failure) || Thread.currentThread().isInterrupted()) {
                throw StageRetry.<RuntimeException>rethrow(failure);
            }
            first = CompletableFuture.failedFuture(failure);
        }
        if (first == null) {
            return null;
        }
        follow(1, first);
        outcome.whenComplete((value, failure) -> cancelStep());
        return outcome;
    }

    private void follow(int attempt, CompletionStage<?> stage) {
        begin(Stages.asFuture(stage));
        stage.whenComplete((value, failure) -> {
            if (failure == null) {
                outcome.complete(value);
            } else {
                failed(attempt, failure);
            }
        });
    }

    private void failed(int attempt, Throwable failure) {
        try {
            if (outcome.isDone() || !allowsNext(attempt, failure)) {
                outcome.completeExceptionally(failure);
                return;
            }
            // Noted before the alarm is set, or it could displace the next attempt.
            CompletableFuture<@Nullable Void> pause = new CompletableFuture<>();
            begin(pause);
            Future<?> alarm = Daemons.after(
                    policy.announcePause(attempt, Stages.unwrap(failure)),
                    () -> ThreadPerCall.SHARED.execute(() -> run(attempt + 1)));
            pause.whenComplete((none, cancelled) -> alarm.cancel(false));
        } catch (Throwable unscheduled) {
            // The stage would swallow it, and the caller would wait for ever.
            outcome.completeExceptionally(unscheduled);
        }
    }

    private boolean allowsNext(int attempt, Throwable failure) {
        Throwable cause = Stages.unwrap(failure);
        return !(cause instanceof CancellationException) && policy.allowsNext(attempt, cause);
    }

    private void run(int attempt) {
        Thread.currentThread().setContextClassLoader(callersLoader);
        try {
            Object stage;
            synchronized (monitor) {
                if (outcome.isDone()) {
                    return;
                }
                stage = method.run();
            }
            follow(attempt, (CompletionStage<?>) Objects.requireNonNull(stage, () -> policy + " returned null"));
        } catch (Throwable failure) {
            failed(attempt, failure);
        }
    }

    private void begin(@Nullable Future<?> next) {
        synchronized (this) {
            step = next;
        }
        if (outcome.isDone()) {
            cancelStep();
        }
    }

    /** Whoever has cancelled or completed the outcome no longer needs the step. */
    private void cancelStep() {
        Future<?> last;
        synchronized (this) {
            last = step;
            step = null;
        }
        if (last != null && !last.isDone()) {
            last.cancel(true);
        }
    }

    /** Only for what the method itself has thrown, which its caller is ready for. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <E extends Throwable> E rethrow(Throwable failure) throws E {
        throw (E) failure;
    }
}
