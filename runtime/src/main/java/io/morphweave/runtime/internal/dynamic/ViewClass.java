package io.morphweave.runtime.internal.dynamic;

import io.morphweave.runtime.internal.ReflectedMethods;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The class of one caller's views through one interface. A proxy would do, but for wrapping the checked exceptions
 * that the interface does not declare.
 */
record ViewClass(Lookup lookup, Class<?> type, List<Method> methods) {
    private static final ClassValue<Map<Class<?>, ViewClass>> BY_CALLER = new ClassValue<>() {
        @Override
        protected Map<Class<?>, ViewClass> computeValue(Class<?> caller) {
            return new ConcurrentHashMap<>();
        }
    };

    static ViewClass of(Lookup caller, Class<?> type) {
        Map<Class<?>, ViewClass> known = BY_CALLER.get(caller.lookupClass());
        ViewClass found = known.get(type);
        if (found == null) {
            found = define(caller, type);
            known.putIfAbsent(type, found);
        }
        return found;
    }

    /** The interface's own body, which takes the view. */
    MethodHandle defaultOf(Method method) {
        try {
            return lookup.findSpecial(type, method.getName(), ReflectedMethods.typeOf(method), lookup.lookupClass())
                    .asFixedArity();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    /** Makes a view of an object, with one target for each of the methods. */
    MethodHandle maker(List<MethodHandle> targets) {
        try {
            MethodHandle constructor = lookup.findConstructor(lookup.lookupClass(), ViewClassFile.CONSTRUCTOR);
            return MethodHandles.insertArguments(constructor, 1, (Object) targets.toArray(new MethodHandle[0]));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private static ViewClass define(Lookup caller, Class<?> type) {
        Map<String, Method> bySignature = new LinkedHashMap<>();
        for (Method method : type.getMethods()) {
            if (!Access.isStatic(method) && !method.isSynthetic() && !isOfObject(method)) {
                bySignature.putIfAbsent(
                        method.getName() + ReflectedMethods.typeOf(method).descriptorString(), method);
            }
        }
        List<Method> methods = List.copyOf(bySignature.values());
        try {
            byte[] file = ViewClassFile.write(caller, type, methods);
            return new ViewClass(caller.defineHiddenClass(file, true, Lookup.ClassOption.STRONG), type, methods);
        } catch (ReflectiveOperationException | IOException e) {
            throw new LinkageError("cannot define a view as " + type.getTypeName() + ": " + e.getMessage(), e);
        }
    }

    private static boolean isOfObject(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }
}
