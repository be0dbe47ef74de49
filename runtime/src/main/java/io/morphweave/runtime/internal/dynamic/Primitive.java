package io.morphweave.runtime.internal.dynamic;

import org.jspecify.annotations.Nullable;

/** Java's primitive types, with their boxes and conversions. */
enum Primitive {
    BOOLEAN(boolean.class, Boolean.class, 0),
    BYTE(byte.class, Byte.class, 1),
    SHORT(short.class, Short.class, 2),
    CHAR(char.class, Character.class, 2),
    INT(int.class, Integer.class, 3),
    LONG(long.class, Long.class, 4),
    FLOAT(float.class, Float.class, 5),
    DOUBLE(double.class, Double.class, 6);

    private static final Primitive[] ALL = values();

    final Class<?> type;
    final Class<?> box;
    private final int rank;

    Primitive(Class<?> type, Class<?> box, int rank) {
        this.type = type;
        this.box = box;
        this.rank = rank;
    }

    /** The primitive that the class is or boxes. */
    static @Nullable Primitive of(@Nullable Class<?> type) {
        for (Primitive each : ALL) {
            if (each.box == type || each.type == type) {
                return each;
            }
        }
        return null;
    }

    static @Nullable Primitive in(@Nullable Object value) {
        return value == null ? null : of(value.getClass());
    }

    boolean isNumeric() {
        return this != BOOLEAN;
    }

    boolean isIntegral() {
        return isNumeric() && rank <= LONG.rank;
    }

    boolean widensTo(Primitive other) {
        return this == other || (isNumeric() && other != CHAR && rank < other.rank);
    }

    /** The type in which Java computes with two numbers. */
    Primitive promotedWith(Primitive other) {
        Primitive wider = rank < other.rank ? other : this;
        return wider.rank < INT.rank ? INT : wider;
    }

    /** Java's cast of a box's content, which is a boolean exactly if this type is. */
    Object cast(Object value) {
        return switch (this) {
            case BOOLEAN -> value;
            case BYTE -> Byte.valueOf(number(value).byteValue());
            case SHORT -> Short.valueOf(number(value).shortValue());
            case CHAR -> Character.valueOf((char) number(value).intValue());
            case INT -> Integer.valueOf(number(value).intValue());
            case LONG -> Long.valueOf(number(value).longValue());
            case FLOAT -> Float.valueOf(number(value).floatValue());
            case DOUBLE -> Double.valueOf(number(value).doubleValue());
        };
    }

    static Number number(Object value) {
        return value instanceof Character character ? Integer.valueOf(character.charValue()) : (Number) value;
    }
}
