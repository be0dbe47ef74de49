package io.morphweave.runtime.internal.dynamic;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The value of {@code d} in {@code d::m}, which is compiled as a reference to one of the methods {@code call}. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The functional interface casts the result.
public final class MethodReference {
    private final LateSites sites;
    private final String name;
    private final Object receiver;

    MethodReference(LateSites sites, String name, Object receiver) {
        this.sites = sites;
        this.name = name;
        this.receiver = Objects.requireNonNull(receiver);
    }

    /** Links a site that takes the receiver. */
    public static CallSite bootstrap(Lookup caller, String kind, MethodType type, String name, String position)
            throws ReflectiveOperationException {
        MethodHandle constructor = MethodHandles.lookup()
                .findConstructor(
                        MethodReference.class,
                        MethodType.methodType(void.class, LateSites.class, String.class, Object.class));
        return new ConstantCallSite(
                MethodHandles.insertArguments(constructor, 0, new LateSites(caller, kind, position), name)
                        .asType(type));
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

    public <R> @Nullable R call(
            @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d, @Nullable Object e) {
        return apply(receiver, a, b, c, d, e);
    }

    public <R> @Nullable R call(
            @Nullable Object a,
            @Nullable Object b,
            @Nullable Object c,
            @Nullable Object d,
            @Nullable Object e,
            @Nullable Object f) {
        return apply(receiver, a, b, c, d, e, f);
    }

    private <R> @Nullable R apply(@Nullable Object... operands) {
        try {
            return (R) sites.apply(name, Collections.nCopies(operands.length, Object.class), operands);
        } catch (Throwable thrown) {
            throw MethodReference.<RuntimeException>unchecked(thrown);
        }
    }

    private static <E extends Throwable> E unchecked(Throwable thrown) throws E {
        throw (E) thrown;
    }
}
