package io.morphweave.runtime.internal.dynamic;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The binary operators on {@code long} and {@code double}, with truth as 1 or 0. A result that is narrowed to
 * {@code int} or {@code float} is exactly what the narrow operator gives.
 */
final class Arithmetic {
    private static final MethodHandle ON_LONGS = Handles.virtual(
            MethodHandles.lookup(), LongBinaryOperator.class, "applyAsLong", long.class, long.class, long.class);
    private static final MethodHandle ON_DOUBLES = Handles.virtual(
            MethodHandles.lookup(),
            DoubleBinaryOperator.class,
            "applyAsDouble",
            double.class,
            double.class,
            double.class);

    private Arithmetic() {}

    /** Null if the type has no such operator. */
    static @Nullable MethodHandle of(String operator, Primitive type) {
        if (type == Primitive.FLOAT || type == Primitive.DOUBLE) {
            DoubleBinaryOperator function = onDoubles(operator);
            return function == null ? null : ON_DOUBLES.bindTo(function);
        }
        LongBinaryOperator function = onLongs(operator, type == Primitive.LONG);
        return function == null ? null : ON_LONGS.bindTo(function);
    }

    private static @Nullable LongBinaryOperator onLongs(String operator, boolean isLong) {
        return switch (operator) {
            case "+" -> (a, b) -> a + b;
            case "-" -> (a, b) -> a - b;
            case "*" -> (a, b) -> a * b;
            case "/" -> (a, b) -> a / b;
            case "%" -> (a, b) -> a % b;
            case "&" -> (a, b) -> a & b;
            case "|" -> (a, b) -> a | b;
            case "^" -> (a, b) -> a ^ b;
            case "<<" -> isLong ? (a, b) -> a << b : (a, b) -> a << (b & 31);
            case ">>" -> isLong ? (a, b) -> a >> b : (a, b) -> a >> (b & 31);
            case ">>>" -> isLong ? (a, b) -> a >>> b : (a, b) -> (a & 0xFFFF_FFFFL) >>> (b & 31);
            case "<" -> (a, b) -> a < b ? 1 : 0;
            case "<=" -> (a, b) -> a <= b ? 1 : 0;
            case ">" -> (a, b) -> a > b ? 1 : 0;
            case ">=" -> (a, b) -> a >= b ? 1 : 0;
            case "==" -> (a, b) -> a == b ? 1 : 0;
            case "!=" -> (a, b) -> a != b ? 1 : 0;
            default -> null;
        };
    }

    private static @Nullable DoubleBinaryOperator onDoubles(String operator) {
        return switch (operator) {
            case "+" -> (a, b) -> a + b;
            case "-" -> (a, b) -> a - b;
            case "*" -> (a, b) -> a * b;
            case "/" -> (a, b) -> a / b;
            case "%" -> (a, b) -> a % b;
            case "<" -> (a, b) -> a < b ? 1 : 0;
            case "<=" -> (a, b) -> a <= b ? 1 : 0;
            case ">" -> (a, b) -> a > b ? 1 : 0;
            case ">=" -> (a, b) -> a >= b ? 1 : 0;
            case "==" -> (a, b) -> a == b ? 1 : 0;
            case "!=" -> (a, b) -> a != b ? 1 : 0;
            default -> null;
        };
    }
}
