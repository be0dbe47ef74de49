package io.morphweave.aspects.internal;

import io.morphweave.aspects.AsyncExecutors;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** A call of an {@code @Async} method, which may throw anything. */
@FunctionalInterface
public interface AsyncCall<R extends @Nullable Object> {
    R run() throws Throwable;

    /** Hands the call to the named executor. A refusal fails the future, as the call's own exceptions do. */
    static <R extends @Nullable Object> CompletableFuture<R> start(String executorName, AsyncCall<R> call) {
        Executor executor = AsyncExecutors.named(executorName);
        CompletableFuture<R> future = new CompletableFuture<>();
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        try {
            executor.execute(() -> complete(future, call, loader));
        } catch (RejectedExecutionException refused) {
            future.completeExceptionally(refused);
        }
        return future;
    }

    private static <R extends @Nullable Object> void complete(
            CompletableFuture<R> future, AsyncCall<R> call, @Nullable ClassLoader callersLoader) {
        if (future.isDone()) {
            return;
        }
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        try {
            thread.setContextClassLoader(callersLoader);
            future.complete(call.run());
        } catch (Throwable failure) {
            future.completeExceptionally(failure);
            if (failure instanceof InterruptedException) {
                thread.interrupt();
            }
        } finally {
            thread.setContextClassLoader(own);
        }
    }
}
