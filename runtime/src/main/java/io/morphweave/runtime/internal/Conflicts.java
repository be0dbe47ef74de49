package io.morphweave.runtime.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Explains the failed call of an added method on an object whose class inherits it from two interfaces. */
public final class Conflicts {
    private Conflicts() {}

    /** What to throw for the error, which is the error itself if it has another cause. */
    public static Throwable explain(IncompatibleClassChangeError error, Object receiver, String name, String aspect) {
        Class<?> type = receiver.getClass();
        for (Set<String> owners : defaultsOf(type, name).values()) {
            if (owners.size() > 1) {
                String host = type.isHidden() ? type.getName().replaceFirst("\\$\\$Lambda.*", "") : type.getName();
                return new IllegalStateException((aspect.isEmpty() ? "an aspect" : "aspect " + aspect) + " adds "
                        + name.replaceFirst("\\$", "#") + " to " + String.join(" and to ", owners) + ", and "
                        + (type.isHidden() ? "a lambda in " : "") + host + " inherits it from each. Weave " + host
                        + " too, so that it gets one of them");
            }
        }
        return error;
    }

    /** The same call, whose first argument is the receiver, for a caller that does not know the aspect. */
    static MethodHandle explaining(MethodHandle call, String name) {
        try {
            MethodHandle explain = MethodHandles.lookup()
                    .findStatic(
                            Conflicts.class,
                            "explain",
                            MethodType.methodType(
                                    Throwable.class,
                                    IncompatibleClassChangeError.class,
                                    Object.class,
                                    String.class,
                                    String.class));
            MethodHandle handler = MethodHandles.filterReturnValue(
                    MethodHandles.insertArguments(explain, 2, name, ""),
                    MethodHandles.throwException(call.type().returnType(), Throwable.class));
            return MethodHandles.catchException(
                    call,
                    IncompatibleClassChangeError.class,
                    handler.asType(
                            handler.type().changeParameterType(1, call.type().parameterType(0))));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<MethodType, Set<String>> defaultsOf(Class<?> type, String name) {
        Map<MethodType, Set<String>> owners = new HashMap<>();
        try {
            for (Method method : type.getMethods()) {
                if (method.isDefault() && method.getName().equals(name)) {
                    owners.computeIfAbsent(ReflectedMethods.typeOf(method), key -> new TreeSet<>())
                            .add(Extensions.declared(method.getDeclaringClass()).getName());
                }
            }
        } catch (NoClassDefFoundError unreadable) {
            return Map.of();
        }
        return owners;
    }
}
