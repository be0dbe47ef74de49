package io.morphweave.runtime.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A call site whose target depends on the class of its first argument. The first few classes are
 * tested inline, but only those that live as long as the caller, so that no loader is kept alive.
 */
final class ReceiverCache extends MutableCallSite {
    private static final int INLINE_LIMIT = 4;
    private static final MethodHandle TARGET_FOR;
    private static final MethodHandle HAS_CLASS;
    private static final MethodHandle CALL_WITH;

    static {
        try {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            TARGET_FOR = lookup.findVirtual(
                    ReceiverCache.class, "targetFor", MethodType.methodType(MethodHandle.class, Object.class));
            HAS_CLASS = lookup.findStatic(
                    ReceiverCache.class, "hasClass", MethodType.methodType(boolean.class, Class.class, Object.class));
            CALL_WITH = lookup.findVirtual(
                    ReceiverCache.class, "callWith", MethodType.methodType(Object.class, Object[].class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    private final Class<?> caller;
    private final MethodHandle forNull;
    private final ClassValue<MethodHandle> targets;

    ReceiverCache(Class<?> caller, MethodHandle forNull, Function<Class<?>, MethodHandle> link) {
        super(forNull.type());
        this.caller = caller;
        this.forNull = forNull;
        this.targets = new ClassValue<>() {
            private int inlined;

            @Override
            protected MethodHandle computeValue(Class<?> receiver) {
                MethodHandle target = link.apply(receiver);
                synchronized (this) {
                    if (inlined < INLINE_LIMIT && outlivesCaller(receiver)) {
                        inlined++;
                        setTarget(MethodHandles.guardWithTest(
                                onReceiver(HAS_CLASS.bindTo(receiver)), target, getTarget()));
                    }
                }
                return target;
            }
        };
        setTarget(lookingUp());
    }

    private MethodHandle lookingUp() {
        try {
            return MethodHandles.foldArguments(MethodHandles.exactInvoker(type()), onReceiver(TARGET_FOR.bindTo(this)));
        } catch (IllegalArgumentException noRoomForTheTarget) {
            return CALL_WITH
                    .bindTo(this)
                    .asCollector(Object[].class, type().parameterCount())
                    .asType(type());
        }
    }

    @Nullable
    Object callWith(@Nullable Object[] arguments) throws Throwable {
        return targetFor(arguments[0])
                .asSpreader(Object[].class, arguments.length)
                .invoke(arguments);
    }

    MethodHandle targetFor(@Nullable Object receiver) {
        return receiver == null ? forNull : targets.get(receiver.getClass());
    }

    static boolean hasClass(Class<?> expected, @Nullable Object receiver) {
        return receiver != null && receiver.getClass() == expected;
    }

    private MethodHandle onReceiver(MethodHandle test) {
        return test.asType(test.type().changeParameterType(0, type().parameterType(0)));
    }

    private boolean outlivesCaller(Class<?> receiver) {
        ClassLoader wanted = receiver.getClassLoader();
        ClassLoader loader = caller.getClassLoader();
        while (loader != null && loader != wanted) {
            loader = loader.getParent();
        }
        return loader == wanted && !receiver.isHidden();
    }
}
