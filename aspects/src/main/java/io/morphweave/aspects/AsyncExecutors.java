package io.morphweave.aspects;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;

/** The executors that {@link Async} names. */
public final class AsyncExecutors {
    /** The name that a plain {@code @Async} uses. Until it is registered, it is a pool of daemon threads. */
    public static final String DEFAULT = "default";

    private static final Map<String, Executor> REGISTERED = new ConcurrentHashMap<>();

    private AsyncExecutors() {}

    /** Sends later calls under this name to the executor, in place of any earlier one. You shut it down yourself. */
    public static void register(String name, Executor executor) {
        REGISTERED.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(executor, "executor"));
    }

    /** Takes back what was registered under this name, if anything. */
    public static void unregister(String name) {
        REGISTERED.remove(name);
    }

    /**
     * The executor that a call under this name would use now.
     *
     * @throws IllegalStateException if there is none
     */
    public static Executor named(String name) {
        Executor executor = REGISTERED.get(name);
        if (executor != null) {
            return executor;
        }
        if (name.equals(DEFAULT)) {
            return BuiltIn.POOL;
        }
        throw new IllegalStateException("@Async(\"" + name + "\") has no executor; call AsyncExecutors.register(\""
                + name + "\", executor) first");
    }

    /**
     * Not the common pool, which blocking calls would starve. A fork-join pool all the same, since it replaces a thread
     * that waits for another future, so nested calls cannot exhaust it.
     */
    private static final class BuiltIn {
        private static final int THREADS = Math.max(64, Runtime.getRuntime().availableProcessors());
        static final Executor POOL = new ForkJoinPool(THREADS, BuiltIn::thread, null, true);

        private static ForkJoinWorkerThread thread(ForkJoinPool pool) {
            ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(pool);
            thread.setName("morphweave-async-" + thread.getId());
            return thread;
        }
    }
}
