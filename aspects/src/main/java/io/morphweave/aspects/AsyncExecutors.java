package io.morphweave.aspects;

import io.morphweave.aspects.internal.ThreadPerCall;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/** The executors that {@link Async} names. */
public final class AsyncExecutors {
    /** The name that a plain {@code @Async} uses. Until it is registered, each call gets a new daemon thread. */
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
            return ThreadPerCall.SHARED;
        }
        throw new IllegalStateException("@Async(\"" + name + "\") has no executor; call AsyncExecutors.register(\""
                + name + "\", executor) first");
    }
}
