package io.morphweave.aspects.internal;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The only class that names Micrometer. */
final class MicrometerTimer implements MethodTimer {
    /** A timer that was removed from the registry records nothing, so after any removal each is looked up again. */
    private static final AtomicInteger REMOVALS = new AtomicInteger();

    static {
        Metrics.globalRegistry.config().onMeterRemoved(removalCounter());
    }

    /** No lambda: the registry keeps its listeners for ever, and may outlive the loader of this class. */
    @SuppressWarnings("unchecked")
    private static Consumer<Meter> removalCounter() {
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        try {
            // Java 17 defines the proxy in the context class loader.
            thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
            MethodHandle count =
                    MethodHandles.publicLookup().bind(REMOVALS, "incrementAndGet", MethodType.methodType(int.class));
            return MethodHandleProxies.asInterfaceInstance(
                    Consumer.class, MethodHandles.dropArguments(count, 0, Object.class));
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("AtomicInteger lacks incrementAndGet", impossible);
        } finally {
            thread.setContextClassLoader(own);
        }
    }

    private record Known(Timer timer, int removals) {}

    private final Map<String, Known> byException = new ConcurrentHashMap<>();
    private final Function<String, Timer> register;

    MicrometerTimer(Use use, String name, String description, String[] tags, double[] percentiles, boolean histogram) {
        // Null leaves a setting to the filters of the registry.
        double @Nullable [] published = percentiles.length == 0 ? null : percentiles;
        register = exception -> Timer.builder(name)
                .description(description.isEmpty() ? null : description)
                .tags("class", use.type().getName(), "method", use.method(), "exception", exception)
                .tags(tags)
                .publishPercentiles(published)
                .publishPercentileHistogram(histogram ? true : null)
                .register(Metrics.globalRegistry);
    }

    @Override
    public void record(long start, @Nullable Throwable failure) {
        long nanos = System.nanoTime() - start;
        String exception = failure == null ? "none" : nameOf(failure.getClass());
        try {
            timerFor(exception).record(nanos, TimeUnit.NANOSECONDS);
        } catch (RuntimeException refused) {
            // The call has had its effect, so its caller must get its outcome.
            System.getLogger("io.morphweave.aspects.Timed")
                    .log(System.Logger.Level.WARNING, "a registry refused to record a call", refused);
        }
    }

    private Timer timerFor(String exception) {
        int removals = REMOVALS.get();
        Known known = byException.get(exception);
        if (known == null || known.removals != removals) {
            known = new Known(register.apply(exception), removals);
            byException.put(exception, known);
        }
        return known.timer;
    }

    private static String nameOf(Class<?> type) {
        return (type.isAnonymousClass() ? type.getSuperclass() : type).getSimpleName();
    }
}
