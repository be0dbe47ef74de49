package io.morphweave.junit.internal;

import java.util.function.Consumer;

/**
 * Gives a test's copy a thread of its own. Other extensions may have begun the original test on the caller's thread, and
 * keep a session or a transaction for each thread: Mockito refuses to begin a second one.
 */
final class OwnThread {
    private OwnThread() {}

    /** Returns when the task has ended. An interrupt is passed on to it. */
    static void run(ClassLoader contextLoader, Runnable task, Consumer<Throwable> failures) {
        Thread thread = new Thread(task, Thread.currentThread().getName() + "-woven");
        thread.setContextClassLoader(contextLoader);
        thread.setUncaughtExceptionHandler((ended, thrown) -> failures.accept(thrown));
        thread.start();
        boolean wasInterrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException interrupted) {
                wasInterrupted = true;
                thread.interrupt();
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
