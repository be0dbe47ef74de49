package io.morphweave.runtime.internal.dynamic;

import io.morphweave.runtime.BadCastException;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The checked casts from {@code dyn}. A position is the text that a failure shows, such as {@code Main.mj:7}. */
public final class Conversions {
    private Conversions() {}

    /** To a reference type. The class is the erasure of {@code T}, which the caller's context decides. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The erasure is checked here.
    public static <T> @Nullable T to(@Nullable Object value, Class<?> type, String position) {
        if (value != null && !type.isInstance(value)) {
            throw failure(value, type, position);
        }
        return (T) value;
    }

    /** To what a pattern's variable stands for, which may be primitive or {@code void}. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The class is that of T.
    public static <T> @Nullable T toMatched(@Nullable Object value, Class<?> type, String position) {
        Primitive primitive = type.isPrimitive() ? Primitive.of(type) : null;
        if (primitive != null) {
            return (T) widen(value, primitive, position);
        }
        return type == void.class ? null : to(value, type, position);
    }

    /** To the array of a parameter of variable arity. What is not that array becomes its one element. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // The class is that of T.
    public static <T> @Nullable T toArguments(@Nullable Object value, Class<?> type, String position) {
        if (value == null || type.isInstance(value)) {
            return to(value, type, position);
        }
        Object array = Array.newInstance(type.getComponentType(), 1);
        Array.set(array, 0, toMatched(value, type.getComponentType(), position));
        return to(array, type, position);
    }

    /** The elements of an array of references or of an {@code Iterable}, each cast when a loop comes to it. */
    public static <T> Iterable<T> each(Object elements, Class<?> type, String position) {
        Iterable<?> source = elements instanceof Object[] array ? Arrays.asList(array) : (Iterable<?>) elements;
        return () -> {
            Iterator<?> inner = source.iterator();
            return new Iterator<T>() {
                @Override
                public boolean hasNext() {
                    return inner.hasNext();
                }

                @Override
                public @Nullable T next() {
                    return toMatched(inner.next(), type, position);
                }
            };
        };
    }

    public static boolean toBoolean(@Nullable Object value, String position) {
        return (Boolean) (value instanceof Boolean ? value : widen(value, Primitive.BOOLEAN, position));
    }

    public static byte toByte(@Nullable Object value, String position) {
        return (Byte) (value instanceof Byte ? value : widen(value, Primitive.BYTE, position));
    }

    public static short toShort(@Nullable Object value, String position) {
        return (Short) (value instanceof Short ? value : widen(value, Primitive.SHORT, position));
    }

    public static char toChar(@Nullable Object value, String position) {
        return (Character) (value instanceof Character ? value : widen(value, Primitive.CHAR, position));
    }

    public static int toInt(@Nullable Object value, String position) {
        return (Integer) (value instanceof Integer ? value : widen(value, Primitive.INT, position));
    }

    public static long toLong(@Nullable Object value, String position) {
        return (Long) (value instanceof Long ? value : widen(value, Primitive.LONG, position));
    }

    public static float toFloat(@Nullable Object value, String position) {
        return (Float) (value instanceof Float ? value : widen(value, Primitive.FLOAT, position));
    }

    public static double toDouble(@Nullable Object value, String position) {
        return (Double) (value instanceof Double ? value : widen(value, Primitive.DOUBLE, position));
    }

    /** For a written cast to a numeric type, which may narrow: the box of that type, for {@code toInt} and its like. */
    public static Object narrow(@Nullable Object value, Class<?> type, String position) {
        Primitive from = Primitive.in(value);
        Primitive to = Primitive.of(type);
        if (value == null || from == null || to == null || from.isNumeric() != to.isNumeric()) {
            throw failure(value, type, position);
        }
        return from == to ? value : to.cast(value);
    }

    static Object widen(@Nullable Object value, Primitive to, String position) {
        Primitive from = Primitive.in(value);
        if (value == null || from == null || !from.widensTo(to)) {
            throw failure(value, to.type, position);
        }
        return from == to ? value : to.cast(value);
    }

    static BadCastException failure(@Nullable Object value, Class<?> type, String position) {
        String from = value == null ? "null" : value.getClass().getTypeName();
        String note = from.equals(type.getTypeName()) ? " of another class loader" : "";
        return new BadCastException("cannot cast " + from + " to " + type.getTypeName() + note + " at " + position);
    }
}
