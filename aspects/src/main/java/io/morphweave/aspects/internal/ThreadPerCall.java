package io.morphweave.aspects.internal;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/**
 * The built-in executor. Each call gets a new thread, since nothing can clear the thread-locals of a used one. Only so
 * many run at once, and the rest queue. A call that is seen to wait stops counting, as it may wait for a queued one.
 */
public final class ThreadPerCall implements Executor {
    public static final Executor SHARED =
            new ThreadPerCall(Math.max(64, Runtime.getRuntime().availableProcessors()));

    private static final long NANOS_BETWEEN_CHECKS = TimeUnit.MILLISECONDS.toNanos(10);

    private final int limit;
    private final Queue<Runnable> queued = new ArrayDeque<>();
    private final Set<Worker> counted = new HashSet<>();
    private boolean isCheckDue;

    ThreadPerCall(int limit) {
        this.limit = limit;
    }

    @Override
    public synchronized void execute(Runnable call) {
        queued.add(Objects.requireNonNull(call, "call"));
        startQueued();
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private synchronized void startQueued() {
        while (counted.size() < limit && !queued.isEmpty() && tryStart(queued.element())) {
            queued.remove();
        }
        if (!queued.isEmpty() && !isCheckDue) {
            Daemons.after(NANOS_BETWEEN_CHECKS, this::check);
            isCheckDue = true;
        }
    }

    private boolean tryStart(Runnable call) {
        Worker worker = new Worker(call);
        try {
            worker.thread.start();
        } catch (OutOfMemoryError noMoreThreads) {
            // The call stays queued until the next check, or the end of another.
            return false;
        }
        counted.add(worker);
        return true;
    }

    private void check() {
        List<Worker> workers;
        synchronized (this) {
            workers = List.copyOf(counted);
        }
        List<Worker> waiting = workers.stream().filter(Worker::isWaiting).toList();
        synchronized (this) {
            isCheckDue = false;
            waiting.forEach(counted::remove);
            startQueued();
        }
    }

    private synchronized void ended(Worker worker) {
        counted.remove(worker);
        startQueued();
    }

    private final class Worker {
        private static final int CHECKS_BETWEEN_TRACES = 64;

        final Thread thread;
        private int checks;

        Worker(Runnable call) {
            thread = Daemons.create("morphweave-async-", () -> {
                try {
                    call.run();
                } finally {
                    ended(this);
                }
            });
        }

        /** Blocking I/O counts as runnable, and shows only in the stack. A trace stops the JVM, so they get rarer. */
        boolean isWaiting() {
            if (thread.getState() != Thread.State.RUNNABLE) {
                return true;
            }
            checks++;
            if (checks < 4 || (Integer.bitCount(checks) > 1 && checks % CHECKS_BETWEEN_TRACES != 0)) {
                return false;
            }
            StackTraceElement[] stack = thread.getStackTrace();
            return stack.length > 0 && stack[0].isNativeMethod();
        }
    }
}
