package io.morphweave.runtime.internal.dynamic;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;

/** One site, used as compiled code would use it. */
record Use(MethodHandle invoker) {
    static final String POSITION = "Main.mj:7";

    static Use of(Lookup caller, String kind, String name, MethodType type, MethodHandle... extensions) {
        return new Use(DynamicSites.bootstrap(caller, kind, type, name, POSITION, extensions)
                .dynamicInvoker());
    }

    /** Runs a new site whose operands are all dyn. */
    static Object once(Lookup caller, String kind, String name, Object... operands) throws Throwable {
        return of(caller, kind, name, MethodType.genericMethodType(operands.length))
                .on(operands);
    }

    Object on(Object... operands) throws Throwable {
        return invoker.invokeWithArguments(operands);
    }
}
