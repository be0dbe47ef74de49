package io.morphweave.aspects.internal;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Waits for another thread's computation, but never for ever. Without the cache nobody would wait here, so the program's
 * order of locks does not allow for it: the computation may need a lock that the waiting thread holds.
 */
final class Waiting {
    private static final long NANOS_BETWEEN_CHECKS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final int FRAMES_OF_A_JOIN = 4;

    private Waiting() {}

    /** Returns false if this thread should rather run the method itself, as it would have without the cache. */
    static boolean untilEnd(Computation computation, long nanos) {
        if (computation.isOver || computation.running.isHeldByCurrentThread()) {
            return computation.isOver;
        }
        long start = System.nanoTime();
        try {
            for (long left = nanos; left > 0; left = nanos - (System.nanoTime() - start)) {
                if (computation.running.tryLock(Math.min(left, NANOS_BETWEEN_CHECKS), TimeUnit.NANOSECONDS)) {
                    computation.running.unlock();
                    return true;
                }
                if (computation.isOver || needsThisThread(computation.thread)) {
                    return computation.isOver;
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    /** Follows the owners of monitors and locks. Most other waits are invisible, and are left to the time limit. */
    private static boolean needsThisThread(Thread first) {
        boolean isWorker = ForkJoinTask.inForkJoinPool();
        try {
            Set<Long> seen = new HashSet<>();
            for (long id = first.getId(); id > 0 && seen.add(id); ) {
                ThreadInfo info =
                        ManagementFactory.getThreadMXBean().getThreadInfo(id, isWorker ? FRAMES_OF_A_JOIN : 0);
                if (info == null) {
                    return false;
                }
                id = info.getLockOwnerId();
                if (id == Thread.currentThread().getId() || isJoining(info)) {
                    return true;
                }
            }
            return false;
        } catch (LinkageError | SecurityException withoutJavaManagement) {
            return false;
        }
    }

    /** The JVM cannot tell which task it waits for, so any worker may be the one that holds that task up. */
    private static boolean isJoining(ThreadInfo info) {
        return info.getThreadState() == Thread.State.WAITING
                && Stream.of(info.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().equals(ForkJoinTask.class.getName())
                                && frame.getMethodName().contains("wait"));
    }
}
