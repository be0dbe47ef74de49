package io.morphweave.runtime.internal;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The questions about methods that only reflection answers. */
public final class ReflectedMethods {
    private ReflectedMethods() {}

    public static MethodType typeOf(Method method) {
        return MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    }

    static @Nullable Method declared(Class<?> owner, String name, MethodType type) {
        return among(owner.getDeclaredMethods(), name, type);
    }

    /** The declaration that the class has or inherits. */
    static @Nullable Method resolve(Class<?> start, String name, MethodType type) {
        for (Class<?> owner = start; owner != null; owner = owner.getSuperclass()) {
            Method method = declared(owner, name, type);
            if (method != null) {
                return method;
            }
        }
        return amongPublic(start, name, type);
    }

    static @Nullable Method amongPublic(Class<?> start, String name, MethodType type) {
        return among(start.getMethods(), name, type);
    }

    /**
     * The method that a bridge stands for: the nearest whose parameters, as a member of the bridge's
     * class, are those of a method that the bridge overrides.
     */
    public static @Nullable Method bridged(Class<?> owner, String name, MethodType bridge) {
        Set<Class<?>> supertypes = new LinkedHashSet<>();
        Map<Type, Class<?>> arguments = new HashMap<>();
        collect(owner, supertypes, arguments);
        List<Method> candidates = supertypes.stream()
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> method.getName().equals(name) && !method.isBridge())
                .filter(method -> (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0)
                .toList();
        Set<List<Class<?>>> overridden = candidates.stream()
                .filter(method -> typeOf(method).equals(bridge))
                .map(method -> parameters(method, arguments))
                .collect(Collectors.toSet());
        return candidates.stream()
                .filter(method -> overridden.contains(parameters(method, arguments))
                        || typeOf(method).parameterList().equals(bridge.parameterList()))
                .reduce((first, later) -> winsOver(later, first) ? later : first)
                .orElse(null);
    }

    /** Among interfaces, a method wins over one that it overrides, and a default over an unrelated abstract one. */
    private static boolean winsOver(Method later, Method first) {
        Class<?> holder = first.getDeclaringClass();
        Class<?> rival = later.getDeclaringClass();
        return holder.isInterface()
                && !rival.isAssignableFrom(holder)
                && (holder.isAssignableFrom(rival) || (later.isDefault() && !first.isDefault()));
    }

    private static @Nullable Method among(Method[] methods, String name, MethodType type) {
        for (Method method : methods) {
            if (method.getName().equals(name) && typeOf(method).equals(type)) {
                return method;
            }
        }
        return null;
    }

    /** Visits classes before interfaces, and notes the erased argument of each type parameter. */
    private static void collect(@Nullable Type type, Set<Class<?>> supertypes, Map<Type, Class<?>> arguments) {
        if (type == null) {
            return;
        }
        Class<?> raw = erase(type, arguments);
        if (!supertypes.add(raw)) {
            return;
        }
        Map<Type, Class<?>> given = new HashMap<>();
        for (Type level = type; level instanceof ParameterizedType generic; level = generic.getOwnerType()) {
            Type[] variables = erase(generic, arguments).getTypeParameters();
            for (int i = 0; i < variables.length; i++) {
                given.put(variables[i], erase(generic.getActualTypeArguments()[i], arguments));
            }
        }
        arguments.putAll(given);
        collect(raw.getGenericSuperclass(), supertypes, arguments);
        for (Type superinterface : raw.getGenericInterfaces()) {
            collect(superinterface, supertypes, arguments);
        }
    }

    private static List<Class<?>> parameters(Method method, Map<Type, Class<?>> arguments) {
        return Arrays.stream(method.getGenericParameterTypes())
                .<Class<?>>map(parameter -> erase(parameter, arguments))
                .toList();
    }

    private static Class<?> erase(Type type, Map<Type, Class<?>> arguments) {
        if (type instanceof ParameterizedType generic) {
            return erase(generic.getRawType(), arguments);
        }
        if (type instanceof GenericArrayType array) {
            return erase(array.getGenericComponentType(), arguments).arrayType();
        }
        if (type instanceof TypeVariable<?> variable) {
            Class<?> argument = arguments.get(variable);
            return argument != null ? argument : erase(variable.getBounds()[0], arguments);
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }
}
