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
final class JdkClasses {
    private static final Map<String, ModuleReference> BY_PACKAGE = new HashMap<>();

    static {
        for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
            for (String name : module.descriptor().packages()) {
                BY_PACKAGE.put(name, module);
            }
        }
    }

    private JdkClasses() {}

    static byte @Nullable [] read(String className) {
        String packageName = className.substring(0, Math.max(0, className.lastIndexOf('/')));
        ModuleReference module = BY_PACKAGE.get(packageName.replace('/', '.'));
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
