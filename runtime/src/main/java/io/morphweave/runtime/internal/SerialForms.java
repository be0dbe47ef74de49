package io.morphweave.runtime.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.SerializedLambda;
import java.util.Arrays;

/** Translates the serial forms of method references that have {@code call} advice. */
public final class SerialForms {
    private SerialForms() {}

    /** The form that the reference would have without advice, which is the one that the caller's compiler expects. */
    public static SerializedLambda asWritten(
            SerializedLambda advised, MethodHandles.Lookup caller, MethodHandle written) {
        MethodHandleInfo method = caller.revealDirect(written);
        Object[] captured = new Object[advised.getCapturedArgCount()];
        Arrays.setAll(captured, advised::getCapturedArg);
        return new SerializedLambda(
                caller.lookupClass(),
                advised.getFunctionalInterfaceClass(),
                advised.getFunctionalInterfaceMethodName(),
                advised.getFunctionalInterfaceMethodSignature(),
                method.getReferenceKind(),
                method.getDeclaringClass().getName().replace('.', '/'),
                method.getName(),
                method.getMethodType().toMethodDescriptorString(),
                advised.getInstantiatedMethodType(),
                captured);
    }
}
