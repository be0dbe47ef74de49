package io.morphweave.weaver.internal.agent;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Loads and verifies the weaver's classes on a spare core, since that is most of what the first weave costs. It
 * initialises none, so it cannot close a circle of static initialisers with a thread that is weaving.
 */
final class Preloader implements Runnable {
    private final AtomicBoolean isStarted = new AtomicBoolean();
    private final ClassLoader loader = Preloader.class.getClassLoader();

    /** Only the first call counts. */
    void start() {
        // Verifying a class holds its lock and asks the loader for others. With one lock for the whole loader, a thread
        // that weaves would take the two in the opposite order.
        if (isStarted.getAndSet(true)
                || Runtime.getRuntime().availableProcessors() < 2
                || loader == null
                || !loader.isRegisteredAsParallelCapable()) {
            return;
        }
        try {
            Thread thread = new Thread(null, this, "morphweave-preloader", 0, false);
            thread.setDaemon(true);
            thread.start();
        } catch (SecurityException | OutOfMemoryError noThread) {
            // Each class is still loaded when it is needed.
            return;
        }
    }

    @Override
    public void run() {
        for (String name : CommonClasses.names()) {
            link(name);
        }
    }

    private void link(String name) {
        try {
            // Reflection makes the JVM link the class.
            var unused = Class.forName(name, false, loader).getConstructors();
        } catch (ClassNotFoundException | LinkageError | SecurityException unusable) {
            // A weave that needs the class reports this.
            return;
        }
    }
}
