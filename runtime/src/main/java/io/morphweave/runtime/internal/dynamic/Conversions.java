package io.morphweave.runtime.internal.dynamic;

import io.morphweave.runtime.BadCastException;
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
