package io.morphweave.runtime.internal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A call site whose target depends on the class of its first argument. It keeps no class loader alive: the site holds the
 * targets of the classes that outlive the caller, and tests the first few inline. Any other class holds its own target.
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
    private final MethodHandle ordinary;
    private final List<MethodHandle> held = new ArrayList<>();

    /** A class holds these strongly. So each is a target that does not lead to the caller, or else a weak reference. */
    private final ClassValue<Object> targets;

    /**
     * @param ordinary the target for null, and for each class that needs no other
     * @param link gives that very handle, or one that refers only to classes on which the receiver's class depends
     */
    ReceiverCache(Class<?> caller, MethodHandle ordinary, Function<Class<?>, MethodHandle> link) {
        super(ordinary.type());
        this.caller = caller;
        this.ordinary = ordinary;
        this.targets = new ClassValue<>() {
            @Override
            protected Object computeValue(Class<?> receiver) {
                return entryFor(receiver, link.apply(receiver));
            }
        };
        setTarget(lookingUp());
    }

    @SuppressWarnings("ReferenceEquality")
    private synchronized Object entryFor(Class<?> receiver, MethodHandle target) {
        if (!Lifetimes.outlives(receiver, caller)) {
            return target == ordinary ? new WeakReference<>(target) : target;
        }
        held.add(target);
        if (held.size() <= INLINE_LIMIT) {
            setTarget(MethodHandles.guardWithTest(onReceiver(HAS_CLASS.bindTo(receiver)), target, getTarget()));
        }
        return new WeakReference<>(target);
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
        try {
            Object entry = receiver == null ? ordinary : targets.get(receiver.getClass());
            return (MethodHandle) (entry instanceof WeakReference<?> weak ? Objects.requireNonNull(weak.get()) : entry);
        } finally {
            // This site is what holds the referent.
            Reference.reachabilityFence(this);
        }
    }

    static boolean hasClass(Class<?> expected, @Nullable Object receiver) {
        return receiver != null && receiver.getClass() == expected;
    }

    private MethodHandle onReceiver(MethodHandle test) {
        return test.asType(test.type().changeParameterType(0, type().parameterType(0)));
    }
}
