package io.morphweave.aspects.internal;

import java.util.concurrent.TimeUnit;

/** The checked elements of one {@code @Memoize}, which the caches of all objects share. */
public final class MemoPolicy {
    final long maximumSize;
    final long nanosAfterWrite;
    final long nanosAfterAccess;
    final long nanosToWait;

    public MemoPolicy(
            Class<?> type,
            String method,
            long maximumSize,
            long expireAfterWrite,
            long expireAfterAccess,
            TimeUnit unit,
            long maxWaitMillis) {
        Use use = new Use("Memoize", type, method);
        use.require(maximumSize >= 0, "maximumSize", maximumSize, "at least 0");
        use.require(expireAfterWrite >= 0, "expireAfterWrite", expireAfterWrite, "at least 0");
        use.require(expireAfterAccess >= 0, "expireAfterAccess", expireAfterAccess, "at least 0");
        use.require(maxWaitMillis >= 0, "maxWaitMillis", maxWaitMillis, "at least 0");
        use.requireLibrary("com.github.benmanes.caffeine.cache.Caffeine", "com.github.ben-manes.caffeine:caffeine");
        this.maximumSize = maximumSize;
        this.nanosAfterWrite = unit.toNanos(expireAfterWrite);
        this.nanosAfterAccess = unit.toNanos(expireAfterAccess);
        this.nanosToWait = TimeUnit.MILLISECONDS.toNanos(maxWaitMillis);
    }
}
