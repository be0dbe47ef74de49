package io.morphweave.runtime.internal.dynamic;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The conversions around a linked member. A handle remembers the last type that it was adapted to, so a shared one is
 * always bound or wrapped before it meets a class of the program.
 */
final class Handles {
    private static final Lookup OWN = MethodHandles.lookup();
    private static final MethodHandle CHECKED =
            ofStatic(OWN, "checked", Object.class, Class.class, String.class, Object.class);
    private static final MethodHandle WIDENED =
            ofStatic(OWN, "widened", Object.class, Primitive.class, String.class, Object.class);
    private static final MethodHandle FITTED =
            ofStatic(OWN, "fitted", Object.class, Primitive.class, String.class, Object.class);

    private Handles() {}

    static MethodHandle ofStatic(Lookup owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            return owner.findStatic(owner.lookupClass(), name, methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    static MethodHandle virtual(Lookup lookup, Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
        try {
            return lookup.findVirtual(owner, name, methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    /** Lets a static member take a receiver, which it ignores. */
    static MethodHandle ignoringFirst(MethodHandle member) {
        return MethodHandles.dropArguments(member, 0, Object.class);
    }

    /** Takes the boxes that the operands are known to be, which is quicker than unboxing any object. */
    static MethodHandle unboxing(MethodHandle target, int first, List<Class<?>> operands) {
        MethodType type = target.type();
        for (int i = 0; i < operands.size(); i++) {
            if (type.parameterType(first + i).isPrimitive()) {
                type = type.changeParameterType(first + i, operands.get(i));
            }
        }
        return target.asType(type);
    }

    /** Gives the result as the wanted type, by a checked cast where Java has no conversion. */
    static MethodHandle returning(MethodHandle target, Class<?> wanted, Site site) {
        Class<?> result = target.type().returnType();
        MethodHandle converted = target;
        if (wanted != void.class && wanted != Object.class && !Types.isSubtype(result, wanted)) {
            converted = MethodHandles.filterReturnValue(
                    target.asType(target.type().changeReturnType(Object.class)), cast(wanted, site));
        }
        return converted.asType(converted.type().changeReturnType(wanted));
    }

    /** Converts the setter's last operand as an assignment does, and gives the value that was stored. */
    static MethodHandle assigning(MethodHandle setter, Class<?> value, Site site) {
        MethodType type = setter.type();
        int last = type.parameterCount() - 1;
        Class<?> variable = type.parameterType(last);
        Primitive small = Primitive.of(variable);
        // The value may have been a constant, as in "byte b = 1".
        boolean mayNarrow = Types.isSubtype(value, int.class)
                && small != null
                && small != Primitive.INT
                && small.widensTo(Primitive.INT);
        MethodHandle conversion =
                mayNarrow ? MethodHandles.insertArguments(FITTED, 0, small, site.position()) : cast(variable, site);
        MethodHandle stored = MethodHandles.dropArguments(
                MethodHandles.identity(Object.class), 0, type.parameterList().subList(0, last));
        MethodHandle store = setter.asType(type.changeParameterType(last, Object.class));
        return MethodHandles.filterArguments(MethodHandles.foldArguments(stored, store), last, conversion);
    }

    /** From {@code Object} to an {@code Object} that has the type, or is its box. */
    static MethodHandle cast(Class<?> type, Site site) {
        return type.isPrimitive()
                ? MethodHandles.insertArguments(WIDENED, 0, Primitive.of(type), site.position())
                : MethodHandles.insertArguments(CHECKED, 0, type, site.position());
    }

    static @Nullable Object checked(Class<?> type, String position, @Nullable Object value) {
        return Conversions.to(value, type, position);
    }

    static Object widened(Primitive type, String position, @Nullable Object value) {
        return Conversions.widen(value, type, position);
    }

    static Object fitted(Primitive type, String position, Object value) {
        Object narrowed = type.cast(value);
        if (Primitive.number(narrowed).intValue() != Primitive.number(value).intValue()) {
            throw Conversions.failure(value, type.type, position);
        }
        return narrowed;
    }
}
