package io.morphweave.aspects;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;

/** Orders threads by their states, never by the clock. A test that would hang ends by its time-out. */
final class Threads {
    private Threads() {}

    record Running<T>(Thread thread, FutureTask<T> task) {
        T result() throws Exception {
            return task.get();
        }

        /** Returns once the thread is in a pause, or waits for another's computation. */
        Running<T> paused() throws InterruptedException {
            while (thread.getState() != Thread.State.TIMED_WAITING) {
                if (task.isDone() || Thread.interrupted()) {
                    throw new InterruptedException("the thread never paused");
                }
                Thread.yield();
            }
            return this;
        }
    }

    static <T> Running<T> start(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return new Running<>(thread, task);
    }

    /** Releases eight threads at once, and returns their results. */
    static <T> List<T> race(IntFunction<T> work) throws Exception {
        CyclicBarrier gate = new CyclicBarrier(8);
        List<Running<T>> runners = new ArrayList<>();
        for (int i = 0; i < gate.getParties(); i++) {
            runners.add(start(() -> work.apply(gate.await())));
        }
        List<T> results = new ArrayList<>();
        for (Running<T> runner : runners) {
            results.add(runner.result());
        }
        return results;
    }

    static boolean isCollected(WeakReference<?> reference) {
        for (int i = 0; i < 10 && !reference.refersTo(null); i++) {
            System.gc();
        }
        return reference.refersTo(null);
    }
}
