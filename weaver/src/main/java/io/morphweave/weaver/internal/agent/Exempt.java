package io.morphweave.weaver.internal.agent;

import org.jspecify.annotations.Nullable;

/** The classes that are never woven, whatever the options say. */
final class Exempt {
    private static final String[] PACKAGES = {
        "java/",
        // What the JDK defines in other loaders: reflection's accessors and trampoline, and the reader of another JDK.
        "jdk/internal/reflect/",
        "sun/reflect/misc/",
        "jdk/internal/jrtfs/",
        "jdk/internal/jimage/",
        "io/morphweave/runtime/",
        "io/morphweave/weaver/",
        "io/morphweave/typesystem/",
        "io/morphweave/agent/",
        // Instrumented aspects call into JaCoCo, so advice there would call itself.
        "org/jacoco/agent/rt/"
    };

    /**
     * What marks the name of a class that stands in for another object, and what its class file then mentions. Advice
     * there would run twice, and no build weaves it.
     */
    private static final String[][] PROXIES = {
        {"$MockitoMock$", "MockAccess"},
        {"$MockitoMock$", "$auxiliary$"},
        {"$HibernateProxy", "hibernate/proxy/"},
        {"$HibernateProxy", "$auxiliary$"},
        {"$$SpringCGLIB$$", "cglib/"},
        {"$$EnhancerBy", "CGLIB"},
        {"$$EnhancerBy", "ByGuice$$"}
    };

    private Exempt() {}

    static boolean isJdk(@Nullable ClassLoader loader) {
        return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
    }

    /**
     * The application's loader defines some modules of the JDK, such as the compiler. A library's module may have such a
     * name too, and lie in the same image, but it does not have the JDK's version.
     */
    static boolean isJdk(Module module) {
        if (!module.isNamed() || !ModuleLayer.boot().equals(module.getLayer())) {
            return false;
        }
        return isJdk(module.getClassLoader())
                || (module.getName().startsWith("jdk.")
                        && module.getDescriptor()
                                .rawVersion()
                                .equals(Object.class.getModule().getDescriptor().rawVersion()));
    }

    static boolean byName(String className) {
        for (String prefix : PACKAGES) {
            if (className.startsWith(prefix)) {
                return true;
            }
        }
        // The runtime generates these.
        return isNumbered(className, "$$Cast") || isNumbered(className, "$$Defaults");
    }

    static boolean isProxy(String className, byte[] bytes) {
        for (String[] signs : PROXIES) {
            if (className.contains(signs[0]) && Resources.mentions(bytes, signs[1])) {
                return true;
            }
        }
        // java.lang.reflect.Proxy reserves these names.
        return className.startsWith("$Proxy", className.lastIndexOf('/') + 1) && isNumbered(className, "$Proxy");
    }

    private static boolean isNumbered(String className, String stem) {
        int end = className.length();
        while (end > 0 && Character.isDigit(className.charAt(end - 1))) {
            end--;
        }
        return end < className.length() && className.startsWith(stem, end - stem.length());
    }
}
