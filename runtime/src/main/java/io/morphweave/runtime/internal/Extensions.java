package io.morphweave.runtime.internal;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the call of an extension method leaves to run time. */
public final class Extensions {
    private static final String DEFAULTS = "$$Defaults";

    private Extensions() {}

    /**
     * Links a call that runs the receiver's woven method if that is the more specific, and else the extension.
     *
     * @param descriptor that of the woven method, or of its bridge
     * @param yieldsToClasses 1 if the extension is an interface's, over which any class's method wins
     * @param targets the binary names, between semicolons, of the types that the extension is for
     */
    public static CallSite bootstrap(
            Lookup caller,
            String name,
            MethodType callType,
            MethodHandle extension,
            String descriptor,
            int yieldsToClasses,
            String targets)
            throws ClassNotFoundException {
        ClassLoader loader = caller.lookupClass().getClassLoader();
        MethodType type = MethodType.fromMethodDescriptorString(descriptor, loader);
        List<Class<?>> types = new ArrayList<>();
        for (String target : targets.split(";", -1)) {
            types.add(Class.forName(target, false, loader));
        }
        return new ReceiverCache(caller.lookupClass(), extension, receiver -> {
            Woven woven = receiver.getClassLoader() == null || receiver.isArray()
                    ? null
                    : findFitting(caller, receiver, name, type, callType.returnType());
            if (woven == null
                    || !((yieldsToClasses != 0 && !woven.owner().isInterface())
                            || types.stream().allMatch(target -> target.isAssignableFrom(declared(woven.owner()))))) {
                return extension;
            }
            MethodHandle call = woven.method().asFixedArity().asType(callType);
            // The JVM shows competing defaults as a method of the class that throws.
            return types.stream().anyMatch(Class::isInterface) ? Conflicts.explaining(call, name) : call;
        });
    }

    /** The weaver may put an interface's added methods in a superinterface that is named after it. */
    static Class<?> declared(Class<?> holder) {
        String name = holder.getName();
        try {
            return holder.isInterface() && name.endsWith(DEFAULTS)
                    ? Class.forName(
                            name.substring(0, name.length() - DEFAULTS.length()), false, holder.getClassLoader())
                    : holder;
        } catch (ClassNotFoundException handwritten) {
            return holder;
        }
    }

    /** The error for a receiver whose most specific declaration is abstract. */
    public static AbstractMethodError noBody(Object receiver, String method) {
        return new AbstractMethodError(receiver.getClass().getName() + " has no body for " + method);
    }

    /** A generic class has no bridge for an extension that it overrides only with certain type arguments. */
    private static @Nullable Woven findFitting(
            Lookup caller, Class<?> receiver, String name, MethodType type, Class<?> result) {
        Woven exact = find(caller, receiver, name, type);
        if (exact != null) {
            return exact;
        }
        try {
            Method covariant = receiver.getMethod(name, type.parameterArray());
            return result.isAssignableFrom(covariant.getReturnType()) && !Modifier.isStatic(covariant.getModifiers())
                    ? find(caller, receiver, name, ReflectedMethods.typeOf(covariant))
                    : null;
        } catch (NoSuchMethodException | NoClassDefFoundError absentOrUnreadable) {
            return null;
        }
    }

    private static @Nullable Woven find(Lookup caller, Class<?> receiver, String name, MethodType type) {
        try {
            Lookup lookup = MethodHandles.privateLookupIn(receiver, caller);
            // findVirtual would report an inherited default method as the class's own.
            Class<?> owner = lookup.revealDirect(lookup.findSpecial(receiver, name, type, receiver))
                    .getDeclaringClass();
            return new Woven(owner, lookup.findVirtual(receiver, name, type));
        } catch (NoSuchMethodException absent) {
            return null;
        } catch (IllegalAccessException | IllegalArgumentException outOfReach) {
            return reflect(caller, receiver, name, type);
        }
    }

    /** In a closed module, the method is reached through any supertype that the caller may use. */
    private static @Nullable Woven reflect(Lookup caller, Class<?> receiver, String name, MethodType type) {
        Method method = ReflectedMethods.resolve(receiver, name, type);
        if (method == null || Modifier.isStatic(method.getModifiers())) {
            return null;
        }
        List<Class<?>> supertypes = new ArrayList<>(List.of(receiver));
        ReflectiveOperationException refusal = null;
        for (int i = 0; i < supertypes.size(); i++) {
            Class<?> through = supertypes.get(i);
            try {
                return new Woven(method.getDeclaringClass(), caller.findVirtual(through, name, type));
            } catch (NoSuchMethodException | IllegalAccessException e) {
                refusal = refusal == null ? e : refusal;
            }
            if (through.getSuperclass() != null) {
                supertypes.add(through.getSuperclass());
            }
            supertypes.addAll(List.of(through.getInterfaces()));
        }
        throw new IllegalStateException(
                "cannot call " + method + ": open its package to "
                        + caller.lookupClass().getModule(),
                refusal);
    }

    private record Woven(Class<?> owner, MethodHandle method) {}
}
