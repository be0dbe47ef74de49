package io.morphweave.runtime.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Makes contexts for old class files that were woven without {@link Backports}. */
public final class Contexts {
    private static final MethodType APPLY =
            MethodType.methodType(Object.class, int.class, int.class, Object.class, Object[].class);

    private static final ClassValue<Map<String, Context<?>>> BY_HOST = new ClassValue<>() {
        @Override
        protected Map<String, Context<?>> computeValue(Class<?> host) {
            return new ConcurrentHashMap<>();
        }
    };

    private Contexts() {}

    /** The context whose {@code apply} is this static method of the caller. */
    public static Context<?> of(MethodHandles.Lookup caller, String dispatcher) throws ReflectiveOperationException {
        Map<String, Context<?>> known = BY_HOST.get(caller.lookupClass());
        Context<?> context = known.get(dispatcher);
        if (context == null) {
            context = over(caller.findStatic(caller.lookupClass(), dispatcher, APPLY));
            known.put(dispatcher, context);
        }
        return context;
    }

    private static Context<?> over(MethodHandle dispatcher) {
        return (site, access, receiver, arguments) -> {
            try {
                return dispatcher.invokeExact(site, access, receiver, arguments);
            } catch (Throwable thrown) {
                throw Contexts.<RuntimeException>undeclared(thrown);
            }
        };
    }

    @SuppressWarnings("unchecked") // Erased, so that a checked exception passes as it is.
    private static <T extends Throwable> RuntimeException undeclared(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
