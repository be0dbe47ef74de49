package io.morphweave.aspects.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Follows the {@link CompletionStage} that a method returns. */
@SuppressWarnings("FutureReturnValueIgnored")
public final class Stages {
    private static final Class<?> MINIMAL = CompletableFuture.completedStage("").getClass();

    private Stages() {}

    /** Told how a stage has completed. The failure is null, or else no longer wrapped. */
    public interface Observer {
        void completed(@Nullable Object value, @Nullable Throwable failure);
    }

    public static void require(String annotation, Class<?> type, String method, Class<?> resultType) {
        new Use(annotation, type, method)
                .requireResult(CompletionStage.class.isAssignableFrom(resultType), resultType, "a CompletionStage");
    }

    /**
     * Returns a stage to use in place of the result, which completes only after the observer has run. That takes a new
     * future, so a stage of any other class is returned itself.
     */
    @SuppressWarnings("unchecked") // The new future has the class of the result.
    public static <R> @Nullable R observe(@Nullable R result, Observer observer) {
        if (!(result instanceof CompletionStage<?> stage)) {
            observer.completed(null, null);
            return result;
        }
        CompletionStage<?> observed = stage.whenComplete(
                (value, failure) -> observer.completed(value, failure == null ? null : unwrap(failure)));
        if (stage.getClass() != CompletableFuture.class) {
            return isMinimal(stage) ? (R) observed : result;
        }
        CompletableFuture<@Nullable Object> source = (CompletableFuture<@Nullable Object>) stage;
        CompletableFuture<@Nullable Object> follower = new CompletableFuture<>();
        // The outcome comes from the source, since a dependent stage wraps a failure.
        observed.whenComplete((value, failure) -> forward(source, follower));
        forward(follower, source);
        return (R) follower;
    }

    /** Gives the target the outcome of the source, with a failure or a cancellation just as the source has it. */
    static void forward(CompletionStage<?> source, CompletableFuture<@Nullable Object> target) {
        source.whenComplete((value, failure) -> {
            if (failure == null) {
                target.complete(value);
            } else {
                target.completeExceptionally(failure);
            }
        });
    }

    /** Whether this is the JDK's stage that nobody can complete, and whose methods as a future throw. */
    static boolean isMinimal(Object stage) {
        return stage.getClass() == MINIMAL;
    }

    /** The stage as a future, or null if it refuses to be one. */
    static @Nullable CompletableFuture<?> asFuture(CompletionStage<?> stage) {
        try {
            return stage.toCompletableFuture();
        } catch (UnsupportedOperationException refused) {
            return null;
        }
    }

    static Throwable unwrap(Throwable failure) {
        Throwable inner = failure;
        while (inner instanceof CompletionException && inner.getCause() != null) {
            inner = inner.getCause();
        }
        return inner;
    }
}
