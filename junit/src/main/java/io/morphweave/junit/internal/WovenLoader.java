package io.morphweave.junit.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.SecureClassLoader;
import java.security.cert.Certificate;
import org.jspecify.annotations.Nullable;

/** Defines the woven classes itself. All other classes, and all resources, are its parent's. */
final class WovenLoader extends SecureClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final WovenClasses classes;

    WovenLoader(WovenClasses classes, ClassLoader parent) {
        super(parent);
        this.classes = classes;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = classes.classFile(name);
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length, sourceOf(name));
        }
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
