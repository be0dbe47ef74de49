package io.morphweave.weaver.internal.agent;

import org.jspecify.annotations.Nullable;

/** The classes that are never woven, whatever the options say. */
final class Exempt {
    private static final String[] PACKAGES = {
        "java/",
        // What the JDK generates in other loaders: reflection's accessors and trampoline.
        "jdk/internal/",
        "sun/reflect/",
        "io/morphweave/runtime/",
        "io/morphweave/weaver/",
        "io/morphweave/typesystem/",
        "io/morphweave/agent/",
        // Instrumented aspects call into JaCoCo, so advice there would call itself.
        "org/jacoco/agent/rt/"
    };

    /** What marks a subclass that stands in for another object. Advice there would run twice, and no build weaves it. */
    private static final String[] PROXIES = {"$MockitoMock$", "$$SpringCGLIB$$", "$$EnhancerBy", "$HibernateProxy"};

    private Exempt() {}

    static boolean isJdk(@Nullable ClassLoader loader) {
        return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
    }

    /** The application's loader defines some modules of the JDK, such as the compiler. */
    static boolean isJdk(Module module) {
        return module.isNamed() && ModuleLayer.boot().equals(module.getLayer()) && isJdkModule(module.getName());
    }

    static boolean isJdkModule(String name) {
        return name.startsWith("java.") || name.startsWith("jdk.");
    }

    static boolean byName(String className) {
        for (String prefix : PACKAGES) {
            if (className.startsWith(prefix)) {
                return true;
            }
        }
        for (String mark : PROXIES) {
            if (className.contains(mark)) {
                return true;
            }
        }
        // java.lang.reflect.Proxy reserves the first kind of name, and the runtime generates the others.
        return className.startsWith("$Proxy", className.lastIndexOf('/') + 1)
                || isNumbered(className, "$$Cast")
                || isNumbered(className, "$$Defaults");
    }

    private static boolean isNumbered(String className, String stem) {
        int end = className.length();
        while (end > 0 && Character.isDigit(className.charAt(end - 1))) {
            end--;
        }
        return end < className.length() && className.startsWith(stem, end - stem.length());
    }
}
