import java.io.File;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;

/** Runs App in a loader of its own, as a server would, and discards that. */
class Host {
    public static void main(String[] paths) throws Exception {
        // The JDK's logging keeps the loaders of whatever code uses it first.
        java.util.logging.LogManager.getLogManager();
        WeakReference<ClassLoader> loader = deploy(paths);
        // The timer's thread ends a moment after its last step.
        for (int i = 0; i < 200 && !loader.refersTo(null); i++) {
            Thread.sleep(50);
            System.gc();
        }
        System.out.println(loader.refersTo(null) ? "collected" : "kept alive");
    }

    private static WeakReference<ClassLoader> deploy(String[] paths) throws Exception {
        URL[] urls = new URL[paths.length];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = new File(paths[i]).toURI().toURL();
        }
        try (URLClassLoader loader = new URLClassLoader(urls)) {
            Thread.currentThread().setContextClassLoader(loader);
            ((Runnable) loader.loadClass("App").getConstructor().newInstance()).run();
            Thread.currentThread().setContextClassLoader(null);
            return new WeakReference<>(loader);
        }
    }
}
