package io.morphweave.aspects.internal;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.ConcurrentMap;
import java.util.function.LongSupplier;

/** The only class that names Caffeine. */
final class CaffeineMaps {
    private CaffeineMaps() {}

    static ConcurrentMap<Key, Answer> create(MemoPolicy policy, LongSupplier clock, boolean hasOneKey) {
        // Callers do the upkeep, so the bound holds even if the common pool is busy.
        Caffeine<Object, Object> builder =
                Caffeine.newBuilder().executor(Runnable::run).ticker(clock::getAsLong);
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
        return builder.<Key, Answer>build().asMap();
    }
}
