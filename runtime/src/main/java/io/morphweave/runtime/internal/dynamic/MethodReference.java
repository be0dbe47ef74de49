package io.morphweave.runtime.internal.dynamic;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The value of {@code d} in {@code d::m}, which is compiled as a reference to one of the methods {@code call}. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The site checks the result.
public final class MethodReference {
    private static final Object IGNORED = new Object();

    private final MethodHandle site;
    private final Object receiver;

    MethodReference(MethodHandle site, Object receiver) {
        this.site = site;
        this.receiver = Objects.requireNonNull(receiver);
    }

    /**
     * Links a site that takes the receiver, or for {@code dyn::m} takes nothing.
     *
     * @param function the type of the call without a bound receiver
     */
    public static CallSite bootstrap(
            Lookup caller,
            String kind,
            MethodType type,
            String name,
            String position,
            MethodType function,
            MethodHandle... extensions)
            throws ReflectiveOperationException {
        Class<?> result = function.returnType();
        MethodType call = function.insertParameterTypes(0, type.parameterList())
                .changeReturnType(result.isPrimitive() ? result : Object.class);
        MethodHandle site = DynamicSites.bootstrap(caller, kind, call, name, position, extensions)
                .dynamicInvoker()
                .asType(call.generic());
        if (!result.isPrimitive()) {
            MethodHandle cast = MethodHandles.lookup()
                    .findStatic(
                            Conversions.class,
                            "to",
                            MethodType.methodType(Object.class, Object.class, Class.class, String.class));
            site = MethodHandles.filterReturnValue(site, MethodHandles.insertArguments(cast, 1, result, position));
        }
        boolean isBound = type.parameterCount() > 0;
        site = isBound ? site : MethodHandles.dropArguments(site, 0, Object.class);
        MethodHandle constructor = MethodHandles.lookup()
                .findConstructor(
                        MethodReference.class, MethodType.methodType(void.class, MethodHandle.class, Object.class))
                .bindTo(site.asSpreader(Object[].class, site.type().parameterCount()));
        return new ConstantCallSite((isBound ? constructor : constructor.bindTo(IGNORED)).asType(type));
    }

    public <R> @Nullable R call() {
        return apply(receiver);
    }

    public <R> @Nullable R call(@Nullable Object a) {
        return apply(receiver, a);
    }

    public <R> @Nullable R call(@Nullable Object a, @Nullable Object b) {
        return apply(receiver, a, b);
    }

    public <R> @Nullable R call(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
        return apply(receiver, a, b, c);
    }

    public <R> @Nullable R call(@Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
        return apply(receiver, a, b, c, d);
    }

    /** More arguments than the others take. */
    public <R> @Nullable R call(@Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object... rest) {
        List<@Nullable Object> operands = new ArrayList<>(Arrays.asList(receiver, a, b, c));
        operands.addAll(Arrays.asList(rest));
        return apply(operands.toArray());
    }

    private <R> @Nullable R apply(@Nullable Object... operands) {
        try {
            return (R) (Object) site.invokeExact(operands);
        } catch (Throwable thrown) {
            throw MethodReference.<RuntimeException>unchecked(thrown);
        }
    }

    private static <E extends Throwable> E unchecked(Throwable thrown) throws E {
        throw (E) thrown;
    }
}
