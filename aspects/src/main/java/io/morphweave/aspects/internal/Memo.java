package io.morphweave.aspects.internal;

import io.morphweave.aspects.MemoCache;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.Future;
import java.util.function.Consumer;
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
    private volatile @Nullable Results results;

    /** Changed under this object's lock, which also orders each drop with the storing of results. */
    private volatile long drops;

    /** For advice that was woven before {@link MemoCache} existed. */
    public Memo(MemoPolicy policy) {
        this(policy, null, System::nanoTime);
    }

    /** The owner is the receiver, or the class of a static method. It is not kept alive. */
    public Memo(MemoPolicy policy, Object owner) {
        this(policy, owner, System::nanoTime);
    }

    @SuppressWarnings("ConstructorLeaksThis") // Last, and through a concurrent map.
    Memo(MemoPolicy policy, @Nullable Object owner, LongSupplier clock) {
        this.policy = policy;
        this.clock = clock;
        policy.register(owner, this);
    }

    /** The result, after waiting for any thread that is computing it; or a computation, which the caller must end. */
    public Answer find(List<?> arguments) {
        Key key = keyOf(arguments);
        Answer known = reusable(key);
        if (known != null) {
            resultsFor(key).hits.increment();
            return known;
        }
        return claim(key);
    }

    private Key keyOf(List<?> arguments) {
        return new Key(arguments, policy.signature().shapesOf(arguments));
    }

    private @Nullable Answer reusable(Key key) {
        Answer known = resultsFor(key).map.get(key);
        return known != null && known.isReusable() ? known : null;
    }

    /** Made at the first call, which tells whether the method has parameters. */
    private Results resultsFor(Key key) {
        Results made = results;
        if (made == null) {
            synchronized (this) {
                made = results;
                if (made == null) {
                    made = new Results(policy, clock, key.isEmpty());
                    results = made;
                }
            }
        }
        return made;
    }

    private Answer claim(Key key) {
        key.detach();
        Computation own = new Computation(this, key, drops);
        try {
            Answer answer = register(key, own);
            (answer instanceof Computation ? resultsFor(key).misses : resultsFor(key).hits).increment();
            return answer;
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
            if (shared != null && shared.isReusable()) {
                return shared;
            }
            if (!hasEnded) {
                return own;
            }
        }
        // Another thread may have begun and ended since the first look.
        Answer known = reusable(key);
        if (known == null) {
            return own;
        }
        own.outcome = known;
        own.end();
        return known;
    }

    Answer answerOf(@Nullable Object result) {
        return result instanceof Future<?> || result instanceof CompletionStage<?>
                ? new FutureAnswer(result, policy.signature().result())
                : new Answer(result);
    }

    @SuppressWarnings("ReferenceEquality")
    void store(Computation computation, Answer answer) {
        Key key = computation.key;
        if (answer instanceof FutureAnswer future && future.isExposed()) {
            policy.warnOfUncopied(future.handOut().getClass());
            return;
        }
        ConcurrentMap<Key, Answer> kept = resultsFor(key).map;
        synchronized (this) {
            // A drop takes its key's computation off the list. One that never was on it must heed every drop.
            if (computation.dropsBefore != drops && underWay.get(key) != computation) {
                return;
            }
            kept.put(key, answer);
        }
        if (answer instanceof FutureAnswer future) {
            future.onFailure(() -> kept.remove(key, answer));
        }
    }

    /** Drops the results for equal arguments, whatever their classes. */
    public void drop(List<?> arguments) {
        Key key = keyOf(arguments);
        dropFrom(keys -> {
            if (key.hasShapes()) {
                keys.removeIf(key::hasArgumentsOf);
            } else {
                keys.remove(key);
            }
        });
    }

    public void dropAll() {
        dropFrom(Set::clear);
    }

    /** The results go first, or a computation that begins meanwhile could pass a dropped one on to those who wait. */
    @SuppressWarnings("NonAtomicVolatileUpdate")
    private synchronized void dropFrom(Consumer<Set<Key>> removal) {
        Results kept = results;
        if (kept != null) {
            removal.accept(kept.map.keySet());
        }
        removal.accept(underWay.keySet());
        drops++;
    }

    public MemoCache.Stats stats() {
        Results kept = results;
        if (kept == null) {
            return new MemoCache.Stats(0, 0, 0, 0);
        }
        long size = kept.size();
        return new MemoCache.Stats(kept.hits.sum(), kept.misses.sum(), kept.evictions.sum(), size);
    }

    void retire(Computation computation) {
        underWay.remove(computation.key, computation);
    }
}
