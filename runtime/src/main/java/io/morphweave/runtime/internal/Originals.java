package io.morphweave.runtime.internal;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;

/** Links {@code e.m$org(args)}: dispatches as {@code m} would, then runs the method as written. */
public final class Originals {
    /**
     * The last parameters of the private overload that holds a method's body. No written method has them, since the
     * class is private to its package. For the same reason Mockito does not take the overload for a method to mock.
     * With two, it never looks like a setter.
     */
    public static final String MARKERS = "BLjava/lang/AbstractStringBuilder;";

    private Originals() {}

    /** Whether a method with this descriptor ends in the {@link #MARKERS}. */
    public static boolean isOverload(String descriptor) {
        return descriptor.contains(MARKERS + ")");
    }

    /**
     * The name of the private method that runs an advised method's body, and may hold it. Coverage tools pass over a
     * synthetic method unless it is named like the body of a lambda.
     */
    public static String movedName(String method) {
        return "lambda$" + method + "$org";
    }

    /**
     * Links one call site.
     *
     * @param callType the receiver, if any, then the arguments; reference types may be erased
     * @param ownerBinaryName the receiver's static type
     */
    public static CallSite bootstrap(
            Lookup caller,
            String methodName,
            MethodType callType,
            String ownerBinaryName,
            String methodDescriptor,
            int isStatic)
            throws ReflectiveOperationException {
        ClassLoader loader = caller.lookupClass().getClassLoader();
        Class<?> owner = Class.forName(ownerBinaryName.replace('/', '.'), false, loader);
        MethodType type = MethodType.fromMethodDescriptorString(methodDescriptor, loader);
        MethodHandle plain = plain(caller, owner, methodName, type, isStatic != 0)
                .asFixedArity()
                .asType(callType);
        Implementations implementations = new Implementations(caller, methodName, isStatic != 0);
        Implementations.Declared named = implementations.resolve(owner, type);
        if (named == null) {
            return new ConstantCallSite(plain);
        }
        if (named.is(Modifier.STATIC | Modifier.PRIVATE)) {
            return new ConstantCallSite(implementations.original(named, plain));
        }
        return new ReceiverCache(
                caller.lookupClass(), plain, receiver -> implementations.originalFor(receiver, named, plain));
    }

    /** An ordinary call, which is right wherever the implementation has no advice. */
    private static MethodHandle plain(Lookup caller, Class<?> owner, String name, MethodType type, boolean isStatic)
            throws ReflectiveOperationException {
        Lookup lookup;
        try {
            lookup = MethodHandles.privateLookupIn(owner, caller);
        } catch (IllegalAccessException closedModule) {
            lookup = caller;
        }
        return isStatic ? lookup.findStatic(owner, name, type) : lookup.findVirtual(owner, name, type);
    }
}
