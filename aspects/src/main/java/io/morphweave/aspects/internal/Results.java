package io.morphweave.aspects.internal;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.LongSupplier;

/** The results that a {@link Memo} keeps. This is the only class that names Caffeine. */
final class Results {
    final ConcurrentMap<Key, Answer> map;
    final LongAdder hits = new LongAdder();
    final LongAdder misses = new LongAdder();
    final LongAdder evictions = new LongAdder();
    private final Cache<Key, Answer> cache;

    Results(MemoPolicy policy, LongSupplier clock, boolean hasOneKey) {
        Caffeine<Object, Object> builder =
                builder().ticker(clock::getAsLong).evictionListener((key, answer, cause) -> evictions.increment());
        // A bound takes buffers several times the size of the rest, and each object with a memoized getter would pay.
        if (policy.maximumSize < (hasOneKey ? 1 : Long.MAX_VALUE)) {
            builder = builder.maximumSize(policy.maximumSize);
        }
        if (policy.nanosAfterWrite > 0) {
            builder = builder.expireAfterWrite(Duration.ofNanos(policy.nanosAfterWrite));
        }
        if (policy.nanosAfterAccess > 0) {
            builder = builder.expireAfterAccess(Duration.ofNanos(policy.nanosAfterAccess));
        }
        cache = builder.build();
        map = cache.asMap();
    }

    /** A map by identity that keeps neither its keys nor its values alive. */
    static <V> ConcurrentMap<Object, V> weakMap() {
        return builder().weakKeys().weakValues().<Object, V>build().asMap();
    }

    /** Callers do the upkeep, so the bound holds even if the common pool is busy. */
    private static Caffeine<Object, Object> builder() {
        return Caffeine.newBuilder().executor(Runnable::run);
    }

    /** Evicts what is due first. */
    long size() {
        cache.cleanUp();
        return cache.estimatedSize();
    }
}
