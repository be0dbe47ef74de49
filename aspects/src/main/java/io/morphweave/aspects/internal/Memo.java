package io.morphweave.aspects.internal;

import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The cache of one {@code @Memoize} method of one object. The method runs in the advice, outside any lock of the cache:
 * Caffeine's own loading forbids recursion, and would add frames to each level of it.
 */
public final class Memo {
    private final MemoPolicy policy;
    private final LongSupplier clock;
    private final ConcurrentMap<Key, Computation> underWay = new ConcurrentHashMap<>(2);
    private volatile @Nullable ConcurrentMap<Key, Answer> results;

    public Memo(MemoPolicy policy) {
        this(policy, System::nanoTime);
    }

    Memo(MemoPolicy policy, LongSupplier clock) {
        this.policy = policy;
        this.clock = clock;
    }

    /** The result, after waiting for any thread that is computing it; or a computation, which the caller must end. */
    public Answer find(List<?> arguments) {
        Key key = new Key(arguments);
        Answer known = resultsFor(key).get(key);
        return known != null ? known : claim(key);
    }

    /** Made at the first call, which tells whether the method has parameters. */
    private ConcurrentMap<Key, Answer> resultsFor(Key key) {
        ConcurrentMap<Key, Answer> made = results;
        if (made == null) {
            synchronized (this) {
                made = results;
                if (made == null) {
                    made = CaffeineMaps.create(policy, clock, key.isEmpty());
                    results = made;
                }
            }
        }
        return made;
    }

    private Answer claim(Key key) {
        key.detach();
        Computation own = new Computation(this, key);
        try {
            return register(key, own);
        } catch (Throwable failure) {
            own.isOver = true;
            throw failure;
        }
    }

    private Answer register(Key key, Computation own) {
        for (Computation other; (other = underWay.putIfAbsent(key, own)) != null; ) {
            boolean hasEnded = Waiting.untilEnd(other, policy.nanosToWait);
            if (hasEnded) {
                // Its own thread removes it too, unless that has run out of stack.
                retire(other);
            }
            Answer shared = other.outcome;
            if (shared != null) {
                return shared;
            }
            if (!hasEnded) {
                return own;
            }
        }
        // Another thread may have begun and ended since the first look.
        Answer known = resultsFor(key).get(key);
        if (known == null) {
            return own;
        }
        own.outcome = known;
        own.end();
        return known;
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    void store(Key key, Answer answer) {
        resultsFor(key).put(key, answer);
        Object result = answer.result();
        if (result instanceof CompletionStage<?> later) {
            later.whenComplete((value, failure) -> {
                if (failure != null) {
                    resultsFor(key).remove(key, answer);
                }
            });
        }
    }

    void retire(Computation computation) {
        underWay.remove(computation.key, computation);
    }
}
