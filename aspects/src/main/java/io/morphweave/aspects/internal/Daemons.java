package io.morphweave.aspects.internal;

import java.security.PrivilegedAction;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The library's threads. They take nothing over from their creators, and none stays idle, so they keep no loader alive. */
final class Daemons {
    private static final ScheduledThreadPoolExecutor TIMER =
            new ScheduledThreadPoolExecutor(1, work -> create("morphweave-timer-", work));

    static {
        TIMER.setKeepAliveTime(100, TimeUnit.MILLISECONDS);
        TIMER.allowCoreThreadTimeOut(true);
        TIMER.setRemoveOnCancelPolicy(true);
    }

    private Daemons() {}

    /** The step must be short, since all share one thread. */
    static Future<?> after(long nanos, Runnable step) {
        return TIMER.schedule(step, nanos, TimeUnit.NANOSECONDS);
    }

    @SuppressWarnings({"removal", "ThreadPriorityCheck"})
    static Thread create(String prefix, Runnable work) {
        PrivilegedAction<Thread> creation = () -> new Thread(rootGroup(), work, prefix, 0, false);
        // Before Java 24, a thread holds the class loaders of all code on its creator's stack.
        Thread thread = Runtime.version().feature() < 24
                ? java.security.AccessController.doPrivileged(creation)
                : creation.run();
        thread.setName(prefix + thread.getId());
        thread.setDaemon(true);
        thread.setPriority(Thread.NORM_PRIORITY);
        thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
        return thread;
    }

    private static ThreadGroup rootGroup() {
        ThreadGroup group = Thread.currentThread().getThreadGroup();
        while (group.getParent() != null) {
            group = group.getParent();
        }
        return group;
    }
}
