package io.morphweave.weaver.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the class files of the running JDK, from all its modules, whether they are resolved or not. */
public final class JdkClasses {
    private static final Map<String, ModuleReference> BY_PACKAGE = new HashMap<>();

    static {
        for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
            for (String name : module.descriptor().packages()) {
                BY_PACKAGE.put(name, module);
            }
        }
    }

    private JdkClasses() {}

    /** The name of the JDK's module that has the class's package. */
    public static @Nullable String moduleOf(String className) {
        ModuleReference module = find(className);
        return module == null ? null : module.descriptor().name();
    }

    private static @Nullable ModuleReference find(String className) {
        String packageName = className.substring(0, Math.max(0, className.lastIndexOf('/')));
        return BY_PACKAGE.get(packageName.replace('/', '.'));
    }

    static byte @Nullable [] read(String className) {
        ModuleReference module = find(className);
        if (module == null) {
            return null;
        }
        try (ModuleReader reader = module.open();
                InputStream in = reader.open(className + ".class").orElse(null)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw Failures.unreadable("the JDK's " + className + ".class", e);
        }
    }
}
