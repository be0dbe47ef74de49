package io.morphweave.aspects.internal;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The checked elements of one {@code @Memoize}, which the caches of all objects share, and the way to those caches. */
public final class MemoPolicy {
    /** Kept with the method's class, so that it holds no loader. */
    private static final ClassValue<Map<Method, MemoPolicy>> IN_USE = new ClassValue<>() {
        @Override
        protected Map<Method, MemoPolicy> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    final long maximumSize;
    final long nanosAfterWrite;
    final long nanosAfterAccess;
    final long nanosToWait;

    private final Use use;
    private final Map<Object, Memo> byOwner;
    private volatile @Nullable Signature signature;
    private volatile boolean lacksOwners;
    private volatile boolean hasWarned;

    public MemoPolicy(
            Class<?> type,
            String method,
            long maximumSize,
            long expireAfterWrite,
            long expireAfterAccess,
            TimeUnit unit,
            long maxWaitMillis) {
        use = new Use("Memoize", type, method);
        use.require(maximumSize >= 0, "maximumSize", maximumSize, "at least 0");
        use.require(expireAfterWrite >= 0, "expireAfterWrite", expireAfterWrite, "at least 0");
        use.require(expireAfterAccess >= 0, "expireAfterAccess", expireAfterAccess, "at least 0");
        use.require(maxWaitMillis >= 0, "maxWaitMillis", maxWaitMillis, "at least 0");
        use.requireLibrary("com.github.benmanes.caffeine.cache.Caffeine", "com.github.ben-manes.caffeine:caffeine");
        this.maximumSize = maximumSize;
        this.nanosAfterWrite = unit.toNanos(expireAfterWrite);
        this.nanosAfterAccess = unit.toNanos(expireAfterAccess);
        this.nanosToWait = TimeUnit.MILLISECONDS.toNanos(maxWaitMillis);
        try {
            this.byOwner = Results.weakMap();
        } catch (IllegalStateException generatedClassIsAbsent) {
            throw new IllegalStateException(
                    use + " needs all classes of Caffeine, which loads some by name: exempt it from minimizeJar",
                    generatedClassIsAbsent);
        }
    }

    /** Null until the method is first called. */
    static @Nullable MemoPolicy of(Method method) {
        return IN_USE.get(method.getDeclaringClass()).get(method);
    }

    /** The first use must be on behalf of the advice. */
    Signature signature() {
        Signature known = signature;
        return known != null ? known : readSignature();
    }

    /** Locked, or a drop that has just found this policy could take its own caller for the advice. */
    private synchronized Signature readSignature() {
        Signature known = signature;
        if (known == null) {
            known = Signature.ofCaller(use);
            if (known.method() != null) {
                IN_USE.get(use.type()).put(known.method(), this);
            }
            signature = known;
        }
        return known;
    }

    /** The owner is the receiver, the class for a static method, or null if the advice does not say. */
    void register(@Nullable Object owner, Memo memo) {
        if (owner == null) {
            lacksOwners = true;
        }
        byOwner.put(owner == null ? use.type() : owner, memo);
    }

    @Nullable
    Memo memoOf(Object owner, boolean isStatic) {
        if (lacksOwners && !isStatic) {
            throw new IllegalStateException(
                    use + " was woven with aspects older than MemoCache; weave the class again to reach its caches");
        }
        return byOwner.get(owner);
    }

    void warnOfUncopied(Class<?> future) {
        if (!hasWarned) {
            hasWarned = true;
            System.getLogger("io.morphweave.aspects.Memoize")
                    .log(
                            System.Logger.Level.WARNING,
                            use + " keeps no " + future.getName() + ", since it cannot give each caller a copy;"
                                    + " declare the result as CompletableFuture or CompletionStage");
        }
    }
}
