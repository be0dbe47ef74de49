package io.morphweave.runtime.internal.dynamic;

import io.morphweave.runtime.internal.Originals;
import io.morphweave.runtime.internal.ReflectedMethods;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the methods of one name that a caller may use on a class. */
final class Methods {
    private Methods() {}

    /** One for each list of parameters. An override that the caller may not use is reached through what it overrides. */
    static List<Candidate> named(Site site, Class<?> receiver, Predicate<Method> isWanted) {
        Access access = new Access(site.caller());
        Map<List<Class<?>>, Candidate> found = new LinkedHashMap<>();
        List<Method> bridges = new ArrayList<>();
        for (Class<?> owner : Types.supertypes(receiver)) {
            List<String> names = new ArrayList<>(access.namesOf(site.name()));
            if (site.name().indexOf('$') >= 0) {
                List.copyOf(names).forEach(name -> names.add(Access.suffixed(name, owner)));
            }
            List<Method> methods = declaredBy(owner).stream()
                    .filter(method -> names.contains(method.getName()) && isWanted.test(method))
                    .filter(method -> !Originals.isOverload(
                            ReflectedMethods.typeOf(method).descriptorString()))
                    .filter(method -> owner == receiver || !(owner.isInterface() && Access.isStatic(method)))
                    .sorted(Comparator.comparing(Method::isBridge))
                    .toList();
            for (Method method : methods) {
                List<Class<?>> parameters = List.of(method.getParameterTypes());
                if (found.containsKey(parameters)) {
                    continue;
                }
                if (method.isBridge()) {
                    bridges.add(method);
                }
                MethodHandle handle = access.method(receiver, method);
                if (handle != null) {
                    found.put(parameters, new Candidate(handle, isVarargs(method, receiver)));
                }
            }
        }
        for (Method bridge : bridges) {
            List<Class<?>> own = List.of(bridge.getParameterTypes());
            List<Class<?>> behind = parametersBehind(bridge);
            if (!behind.equals(own) && found.containsKey(behind)) {
                found.remove(own);
            }
        }
        if (receiver.isArray() && site.name().equals("clone")) {
            MethodHandle clone = Handles.virtual(MethodHandles.publicLookup(), receiver, "clone", Object.class);
            return List.of(new Candidate(clone, false));
        }
        return List.copyOf(found.values());
    }

    /**
     * Reflection loads the types of all the methods that it lists. If one is absent, the public methods may do, or
     * else those of the supertypes.
     */
    static List<Method> declaredBy(Class<?> owner) {
        try {
            return List.of(owner.getDeclaredMethods());
        } catch (NoClassDefFoundError inSomeMethod) {
            try {
                return Arrays.stream(owner.getMethods())
                        .filter(method -> method.getDeclaringClass() == owner)
                        .toList();
            } catch (NoClassDefFoundError inPublicMethod) {
                return List.of();
            }
        }
    }

    /** Whether the class overrides a method with these parameters by one with others. */
    static boolean hasBridge(Class<?> receiver, String name, List<Class<?>> parameters) {
        return inherited(receiver, name, parameters).anyMatch(Method::isBridge);
    }

    private static Stream<Method> inherited(Class<?> receiver, String name, List<Class<?>> parameters) {
        return Types.supertypes(receiver).stream()
                .flatMap(owner -> declaredBy(owner).stream())
                .filter(method ->
                        method.getName().equals(name) && parameters.equals(List.of(method.getParameterTypes())));
    }

    /** An override need not repeat the dots, and a bridge or a lambda never does. */
    private static boolean isVarargs(Method method, Class<?> receiver) {
        Class<?>[] parameters = method.getParameterTypes();
        if (method.isVarArgs() || parameters.length == 0 || !parameters[parameters.length - 1].isArray()) {
            return method.isVarArgs();
        }
        return inherited(receiver, method.getName(), List.of(parameters)).anyMatch(Method::isVarArgs);
    }

    /** The parameters of the method that the bridge calls. */
    private static List<Class<?>> parametersBehind(Method bridge) {
        Class<?>[] own = bridge.getParameterTypes();
        try {
            Method target = ReflectedMethods.bridged(
                    bridge.getDeclaringClass(), bridge.getName(), ReflectedMethods.typeOf(bridge));
            if (target != null && target.getDeclaringClass() != bridge.getDeclaringClass()) {
                target = openOverride(bridge, target);
            }
            return List.of(target == null ? own : target.getParameterTypes());
        } catch (NoClassDefFoundError | TypeNotPresentException unreadable) {
            return List.of(own);
        }
    }

    /** An added method may override one whose signature differs by {@code dyn}. */
    private static Method openOverride(Method bridge, Method otherwise) {
        Class<?>[] own = bridge.getParameterTypes();
        for (Method method : declaredBy(bridge.getDeclaringClass())) {
            Class<?>[] other = method.getParameterTypes();
            if (bridge.getName().indexOf('$') > 0
                    && method.getName().equals(bridge.getName())
                    && !method.isBridge()
                    && other.length == own.length
                    && IntStream.range(0, own.length)
                            .allMatch(i -> own[i] == other[i] || own[i] == Object.class || other[i] == Object.class)) {
                return method;
            }
        }
        return otherwise;
    }
}
