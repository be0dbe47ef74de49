package io.morphweave.aspects.internal;

import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** One thread's run of a memoized method. Others wait for it on a lock, whose owner the JVM can tell. */
public final class Computation extends Answer {
    /** Set before {@link #end} is called: after a stack overflow there may be no room for a call. */
    public volatile boolean isOver;

    final Key key;

    /** How many drops its cache had seen when it began. */
    final long dropsBefore;

    final Thread thread = Thread.currentThread();
    final ReentrantLock running = new ReentrantLock();

    /** Handed to those who waited, as the cache may have dropped it by the time they wake. */
    volatile @Nullable Answer outcome;

    private final Memo memo;

    @SuppressWarnings("LockNotBeforeTry") // The advice calls end() in a finally block.
    Computation(Memo memo, Key key, long dropsBefore) {
        super(null);
        this.memo = memo;
        this.key = key;
        this.dropsBefore = dropsBefore;
        running.lock();
    }

    /** Takes what the method has returned. */
    public void keep(@Nullable Object result) {
        Answer answer = memo.answerOf(result);
        outcome = answer;
        memo.store(this, answer);
    }

    /** The caller that has computed a future gets a copy too. */
    @Override
    @Nullable
    Object handOut() {
        return Objects.requireNonNull(outcome).handOut();
    }

    /** Lets the waiting threads go on, whether or not there is a result. */
    public void end() {
        try {
            memo.retire(this);
        } finally {
            running.unlock();
        }
    }
}
