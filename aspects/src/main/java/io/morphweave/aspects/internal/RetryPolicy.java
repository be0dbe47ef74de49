package io.morphweave.aspects.internal;

import io.morphweave.aspects.Retry;
import java.io.InterruptedIOException;
import java.lang.System.Logger.Level;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.channels.ClosedByInterruptException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Decides whether and when one {@code @Retry} method runs again. */
public final class RetryPolicy {
    private final Use use;
    private final int attempts;
    private final Backoff backoff;
    private final List<Class<?>> on;
    private final List<Class<?>> except;
    private volatile boolean canFollow;

    public RetryPolicy(
            Class<?> type,
            String method,
            int attempts,
            long delayMillis,
            double multiplier,
            long maxDelayMillis,
            double jitter,
            Class<?>[] on,
            Class<?>[] except) {
        use = new Use("Retry", type, method);
        use.require(attempts >= 1, "attempts", attempts, "at least 1");
        use.require(delayMillis >= 0, "delayMillis", delayMillis, "at least 0");
        use.require(multiplier >= 1, "multiplier", multiplier, "at least 1");
        use.require(maxDelayMillis >= 0, "maxDelayMillis", maxDelayMillis, "at least 0");
        use.require(jitter >= 0 && jitter <= 1, "jitter", jitter, "from 0 to 1");
        this.attempts = attempts;
        this.backoff = new Backoff(delayMillis, multiplier, maxDelayMillis, jitter);
        this.on = List.of(on);
        this.except = List.of(except);
    }

    /** Pauses and returns true if another attempt should follow the one, counted from 1, that has just failed. */
    public boolean awaitsNext(int attempt, Throwable failure) {
        if (!allowsNext(attempt, failure) || Thread.currentThread().isInterrupted()) {
            return false;
        }
        try {
            TimeUnit.NANOSECONDS.sleep(announcePause(attempt, failure));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return !Thread.currentThread().isInterrupted();
    }

    /**
     * Makes the first attempt of a method that returns a stage, and returns a future of the last one's outcome.
     *
     * @param monitor what the method locks if it is synchronized
     */
    @SuppressWarnings("unchecked") // The result type has just been checked.
    public <R> @Nullable R follow(Class<?> resultType, Object monitor, AsyncCall<R> attempt) {
        if (!canFollow) {
            Type declared = declaredResult(resultType);
            use.requireResult(
                    declared == CompletionStage.class || declared == CompletableFuture.class,
                    declared,
                    "CompletionStage or CompletableFuture");
            canFollow = true;
        }
        return (R) new StageRetry(this, monitor, attempt).start();
    }

    /** A type variable erases to its bound, but its callers may count on a subclass. */
    private Type declaredResult(Class<?> erased) {
        try {
            Method method = Declarations.ofCaller(use, Retry.class);
            return method != null && method.getGenericReturnType() instanceof TypeVariable<?> variable
                    ? variable
                    : erased;
        } catch (LinkageError | TypeNotPresentException | MalformedParameterizedTypeException unreadable) {
            return erased;
        }
    }

    boolean allowsNext(int attempt, Throwable failure) {
        return attempt < attempts && isAmong(on, failure) && !isAmong(except, failure) && !isInterruption(failure);
    }

    /** Logs the failure, and returns the pause after it in nanoseconds. */
    long announcePause(int attempt, Throwable failure) {
        long nanos = backoff.nanosAfter(attempt, ThreadLocalRandom.current().nextDouble());
        System.getLogger("io.morphweave.aspects.Retry")
                .log(
                        Level.DEBUG,
                        () -> use + ": attempt " + attempt + " of " + attempts + " threw " + Text.of(failure)
                                + "; next in " + TimeUnit.NANOSECONDS.toMillis(nanos) + " ms");
        return nanos;
    }

    @Override
    public String toString() {
        return use.toString();
    }

    private static boolean isAmong(List<Class<?>> types, Throwable failure) {
        return types.stream().anyMatch(type -> type.isInstance(failure));
    }

    /** Throwing clears the thread's flag, so the exception may be the only sign, even if it is wrapped. */
    private static boolean isInterruption(Throwable failure) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = failure; cause != null && seen.add(cause); cause = cause.getCause()) {
            // The subclasses of InterruptedIOException are time-outs, which are worth another attempt.
            if (cause instanceof InterruptedException
                    || cause instanceof ClosedByInterruptException
                    || cause.getClass() == InterruptedIOException.class) {
                return true;
            }
        }
        return false;
    }
}
