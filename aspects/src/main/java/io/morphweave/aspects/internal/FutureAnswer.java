package io.morphweave.aspects.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result that is a future or a stage. Each caller gets a copy, so that none can cancel or complete another's. */
final class FutureAnswer extends Answer {
    private final Object source;

    /** Null if no copy would have a class that callers can take. */
    private final @Nullable Supplier<Object> copier;

    /** Whether the caller that gets the source itself could put a value of its own into it. */
    private final boolean isExposed;

    /** The declared type is null if callers may count on the class of the source. */
    FutureAnswer(Object source, @Nullable Class<?> declared) {
        super(source);
        this.source = source;
        this.copier = copierOf(source, declared);
        this.isExposed = copier == null && source instanceof CompletionStage<?>;
    }

    /** Lets the cache free the entry. A future that is no stage cannot tell, and stays until it is replaced. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void onFailure(Runnable action) {
        if (source instanceof CompletionStage<?> stage) {
            stage.whenComplete((value, failure) -> {
                if (failure != null) {
                    action.run();
                }
            });
        }
    }

    /** If so, no other caller ever gets it. */
    boolean isExposed() {
        return isExposed;
    }

    @Override
    Object handOut() {
        return copier == null ? source : copier.get();
    }

    /** Asks the future itself: a handler that dropped it might run after the callers' handlers. */
    @Override
    boolean isReusable() {
        if (isExposed) {
            return false;
        }
        if (source instanceof CompletionStage<?> stage) {
            CompletableFuture<?> future = Stages.asFuture(stage);
            return future == null || !future.isCompletedExceptionally();
        }
        Future<?> future = (Future<?>) source;
        return future.isDone() ? hasSucceeded(future) : copier != null;
    }

    private static boolean hasSucceeded(Future<?> done) {
        boolean wasInterrupted = Thread.interrupted();
        try {
            done.get();
            return true;
        } catch (InterruptedException interrupted) {
            wasInterrupted = true;
            return false;
        } catch (ExecutionException | CancellationException failed) {
            return false;
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The caller gets the copy, under its declared type.
    private static @Nullable Supplier<Object> copierOf(Object source, @Nullable Class<?> declared) {
        if (!(source instanceof CompletionStage<?> stage)) {
            return declared == Future.class ? () -> new FutureView((Future<?>) source) : null;
        }
        if (Stages.isMinimal(stage)) {
            return () -> stage;
        }
        Supplier<CompletableFuture<@Nullable Object>> blanks = blanksFor(stage, declared);
        return blanks == null
                ? null
                : () -> {
                    CompletableFuture<@Nullable Object> copy = blanks.get();
                    Stages.forward(stage, copy);
                    return copy;
                };
    }

    /** A plain future wherever it will do, since the dependents of a subclass may pass a cancellation back. */
    private static @Nullable Supplier<CompletableFuture<@Nullable Object>> blanksFor(
            CompletionStage<?> stage, @Nullable Class<?> declared) {
        Class<?> type = stage.getClass();
        if (declared != null && declared.isAssignableFrom(CompletableFuture.class)) {
            return CompletableFuture::new;
        }
        if (!(stage instanceof CompletableFuture<?> future)) {
            return null;
        }
        // No caller can name a class that the JDK hides, such as the futures of its HTTP client.
        if (type == CompletableFuture.class
                || (declared == null
                        && !type.getModule().isExported(type.getPackageName())
                        && type.getName().startsWith("jdk."))) {
            return CompletableFuture::new;
        }
        if ((declared == null ? type : declared).isInstance(future.newIncompleteFuture())) {
            return future::newIncompleteFuture;
        }
        return byConstructor(type);
    }

    /** Only a subclass without fields, whose new instance lacks nothing that the source has. */
    private static @Nullable Supplier<CompletableFuture<@Nullable Object>> byConstructor(Class<?> type) {
        for (Class<?> owner = type; owner != CompletableFuture.class; owner = owner.getSuperclass()) {
            if (!Stream.of(owner.getDeclaredFields()).allMatch(field -> Modifier.isStatic(field.getModifiers()))) {
                return null;
            }
        }
        return Stream.of(type.getDeclaredConstructors())
                .filter(constructor -> constructor.getParameterCount() == 0 && constructor.trySetAccessible())
                .findFirst()
                .<Supplier<CompletableFuture<@Nullable Object>>>map(constructor -> () -> construct(constructor))
                .orElse(null);
    }

    @SuppressWarnings("unchecked")
    private static CompletableFuture<@Nullable Object> construct(Constructor<?> constructor) {
        try {
            return (CompletableFuture<@Nullable Object>) constructor.newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("@Memoize cannot copy a " + constructor.getName(), failure);
        }
    }
}
