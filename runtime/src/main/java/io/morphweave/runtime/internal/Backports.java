package io.morphweave.runtime.internal;

import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Does for a class file from before Java 7 what the JVM does for a newer one's constants and {@code invokedynamic}. */
public final class Backports {
    private Backports() {}

    /** Resolves a method type. */
    public static MethodType type(MethodHandles.Lookup caller, String descriptor) {
        try {
            return MethodType.fromMethodDescriptorString(
                    descriptor, caller.lookupClass().getClassLoader());
        } catch (TypeNotPresentException absent) {
            NoClassDefFoundError error =
                    new NoClassDefFoundError(absent.typeName().replace('.', '/'));
            error.initCause(absent.getCause());
            throw error;
        }
    }

    /** Resolves a method handle. */
    public static MethodHandle handle(
            MethodHandles.Lookup caller, int kind, Class<?> owner, String name, String descriptor) {
        try {
            return Members.find(
                    caller,
                    kind,
                    owner,
                    name,
                    type(caller, descriptor.startsWith("(") ? descriptor : "()" + descriptor));
        } catch (ReflectiveOperationException e) {
            throw new IncompatibleClassChangeError(e.toString());
        }
    }

    /** Runs a bootstrap method, and gives what calls its site. */
    public static MethodHandle site(MethodHandle bootstrap, Object[] arguments) {
        try {
            return ((CallSite) bootstrap.invokeWithArguments(arguments)).dynamicInvoker();
        } catch (Error e) {
            throw e;
        } catch (Throwable e) {
            throw new BootstrapMethodError(e);
        }
    }

    /** The handle with {@code Object} for each class in its type. */
    public static MethodHandle erased(MethodHandle target) {
        return target.asFixedArity().asType(target.type().erase());
    }
}
