package io.morphweave.weaver.internal.agent;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.security.ProtectionDomain;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Defines a class in any loader. For that, {@code java.lang} is opened to a module that no other code is in. */
final class ClassDefiner {
    private final Method find;
    private final Method define;

    ClassDefiner(Instrumentation instrumentation) throws ReflectiveOperationException {
        Class<?> opener = new OwnLoader().copy(Opener.class);
        instrumentation.redefineModule(
                Object.class.getModule(),
                Set.of(),
                Map.of(),
                Map.of("java.lang", Set.of(opener.getModule())),
                Set.of(),
                Map.of());
        find = ClassLoader.class.getDeclaredMethod("findLoadedClass", String.class);
        define = ClassLoader.class.getDeclaredMethod(
                "defineClass", String.class, byte[].class, int.class, int.class, ProtectionDomain.class);
        Method open = opener.getDeclaredMethod("open", AccessibleObject.class);
        open.setAccessible(true);
        open.invoke(null, find);
        open.invoke(null, define);
    }

    boolean hasLoaded(ClassLoader loader, String name) throws ReflectiveOperationException {
        return find.invoke(loader, name.replace('/', '.')) != null;
    }

    /** @throws InvocationTargetException with the loader's or the JVM's refusal */
    void define(ClassLoader loader, String name, byte[] bytes, @Nullable ProtectionDomain protection)
            throws ReflectiveOperationException {
        define.invoke(loader, name.replace('/', '.'), bytes, 0, bytes.length, protection);
    }

    /** Runs only as a copy in the {@link OwnLoader}. */
    static final class Opener {
        private Opener() {}

        static void open(AccessibleObject member) {
            member.setAccessible(true);
        }
    }

    private static final class OwnLoader extends ClassLoader {
        OwnLoader() {
            super("morphweave", null);
        }

        Class<?> copy(Class<?> original) {
            ClassLoader source = Objects.requireNonNullElse(original.getClassLoader(), getSystemClassLoader());
            byte[] bytes = Objects.requireNonNull(
                    Resources.read(source, original.getName().replace('.', '/') + ".class"));
            return defineClass(original.getName(), bytes, 0, bytes.length);
        }
    }
}
