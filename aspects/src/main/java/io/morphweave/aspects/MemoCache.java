package io.morphweave.aspects;

import io.morphweave.aspects.internal.Memo;
import io.morphweave.aspects.internal.MemoizedMethod;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The cache of a {@link Memoize} method, for plain Java. Any thread may use it, before the method's first call too. It
 * holds its object strongly.
 */
public final class MemoCache {
    private final @Nullable Object receiver;

    /** The method, and then the memoized ones that it overrides, whose results would come back through {@code super}. */
    private final List<MemoizedMethod> methods;

    private MemoCache(Class<?> type, @Nullable Object receiver, String method, Class<?>[] parameters) {
        this.receiver = receiver;
        this.methods = MemoizedMethod.find(type, receiver != null, method, List.of(parameters));
    }

    /**
     * The cache of a static method.
     *
     * @param parameters the erased parameter types, which are needed only to choose among memoized overloads
     * @throws IllegalArgumentException unless that names one static method with the annotation
     * @throws IllegalStateException if the method is not woven
     */
    public static MemoCache of(Class<?> type, String method, Class<?>... parameters) {
        return new MemoCache(type, null, method, parameters);
    }

    /**
     * The cache that this object has for a method, which it may inherit.
     *
     * @param parameters the erased parameter types, which are needed only to choose among memoized overloads
     * @throws IllegalArgumentException unless that names one method with the annotation, or if the object is a proxy
     * @throws IllegalStateException if the method is not woven
     */
    public static MemoCache of(Object receiver, String method, Class<?>... parameters) {
        return new MemoCache(Objects.requireNonNull(receiver, "receiver").getClass(), receiver, method, parameters);
    }

    /**
     * Drops the result for these arguments. If it is being computed, no call that begins later gets it.
     *
     * @throws IllegalArgumentException if the method could not be called with them
     */
    public void invalidate(@Nullable Object @Nullable ... arguments) {
        List<?> converted = methods.get(0).convert(arguments);
        innermostFirst(memo -> memo.drop(converted));
    }

    /** Drops all results, and those that are being computed. The statistics go on counting. */
    public void invalidateAll() {
        innermostFirst(Memo::dropAll);
    }

    /** The figures so far. While other threads call the method, they need not all be of one moment. */
    public Stats stats() {
        Memo memo = methods.get(0).memoOf(receiver);
        return memo == null ? new Stats(0, 0, 0, 0) : memo.stats();
    }

    /** In the other order, a racing call could fill the override's cache again from that of the overridden method. */
    private void innermostFirst(Consumer<Memo> drop) {
        for (int i = methods.size() - 1; i >= 0; i--) {
            Memo memo = methods.get(i).memoOf(receiver);
            if (memo != null) {
                drop.accept(memo);
            }
        }
    }

    /**
     * The statistics of one cache.
     *
     * @param hits the calls that did not run the method, those that waited for another thread's result included
     * @param misses the calls that ran it
     * @param evictions the results that the bound or an expiry has removed
     * @param size the results that it holds now
     */
    public record Stats(long hits, long misses, long evictions, long size) {}
}
