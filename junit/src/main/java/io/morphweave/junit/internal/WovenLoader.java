package io.morphweave.junit.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.security.cert.Certificate;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** Defines the woven classes itself. All other classes, and all resources, are its parent's. */
final class WovenLoader extends SecureClassLoader {
    static {
        registerAsParallelCapable();
    }

    private static final int MAX_CAUSES = 10;
    private static final Pattern SAME_NAME = Pattern.compile(
            "(?:class |required type \\[)([\\w.$]+)(?: cannot be cast to class |], but was \\[)\\1[] ]");

    /** Null for a test that is to run on the classes of the build. */
    private final @Nullable WovenClasses classes;

    WovenLoader(@Nullable WovenClasses classes, ClassLoader parent) {
        super(parent);
        this.classes = classes;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = classes == null ? null : classes.classFile(name);
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length, sourceOf(name));
        }
    }

    boolean copies(Class<?> type) {
        return classes != null && classes.classFile(type.getName()) != null;
    }

    /** Runs a step with this as the thread's context class loader. */
    <T> T call(Callable<T> step) throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader former = thread.getContextClassLoader();
        thread.setContextClassLoader(this);
        try {
            return step.call();
        } catch (RuntimeException thrown) {
            explainCast(thrown);
            throw thrown;
        } finally {
            thread.setContextClassLoader(former);
        }
    }

    /** The JVM and JUnit's stores would say only that a Foo is not a Foo. */
    private static void explainCast(RuntimeException thrown) {
        Stream.iterate((Throwable) thrown, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .map(cause -> SAME_NAME.matcher(String.valueOf(cause.getMessage())))
                .filter(Matcher::find)
                .findFirst()
                .filter(cast -> thrown.getSuppressed().length == 0)
                .ifPresent(
                        cast -> thrown.addSuppressed(
                                new ExtensionConfigurationException(
                                        "@Weave gives each test its own " + cast.group(1)
                                                + ", and this object was made outside the test. Share it as a type of the JDK or of a jar")));
    }

    /** Programs find their own folder through it, and coverage tools skip a class that has none. */
    private @Nullable CodeSource sourceOf(String name) throws ClassNotFoundException {
        String resource = name.replace('.', '/') + ".class";
        try {
            Path entry = ClassPath.holder(getResource(resource), resource);
            return entry == null ? null : new CodeSource(entry.toUri().toURL(), (Certificate[]) null);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
