package io.morphweave.runtime.internal.contracts;

import io.morphweave.runtime.ContractViolation;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the checks of results, locals and fields call. Most of it only lets an expression do what statements would. */
public final class Checks {
    private static final int LONGEST_VALUE = 200;

    private Checks() {}

    /** The exception for a value that does not satisfy the predicate. */
    public static ContractViolation violation(
            @Nullable Object value, String predicate, String blamed, String position) {
        return new ContractViolation(
                describe(value) + " does not satisfy " + predicate + "; blame " + blamed + " (" + position + ")",
                blamed);
    }

    /** Throws, and blames the method that calls this. */
    public static boolean fail(@Nullable Object value, String predicate, String position) {
        throw violation(value, predicate, Blame.callee(), position);
    }

    /** Throws, and blames the caller of the method that calls this. */
    public static boolean failCaller(@Nullable Object value, String predicate, String position) {
        throw violation(value, predicate, Blame.caller(), position);
    }

    /** A value that breaks its contract may be too broken to print. */
    private static String describe(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        String text;
        try {
            String listed = Arrays.deepToString(new Object[] {value});
            text = listed.substring(1, listed.length() - 1);
        } catch (RuntimeException unprintable) {
            return "an object of " + value.getClass();
        }
        text = text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
        return value instanceof String ? '"' + text + '"' : value instanceof Character ? "'" + text + "'" : text;
    }

    /** Stands for a value of any type, in code that is compiled but never runs. */
    @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"}) // The type is all that it is for.
    public static <T> T any() {
        throw new UnsupportedOperationException("this code is only for the compiler");
    }

    /** Evaluates the receiver and the operand of an assignment once each. */
    public static <O, V, R> R with(O receiver, V operand, BiFunction<O, V, R> assignment) {
        return assignment.apply(receiver, operand);
    }

    /** True, after its argument has been evaluated. */
    public static boolean then(@Nullable Object ignored) {
        return true;
    }

    public static boolean then(boolean ignored) {
        return true;
    }

    public static boolean then(double ignored) {
        return true;
    }

    /** The first argument, after both have been evaluated. */
    public static <T> T first(T value, T ignored) {
        return value;
    }

    public static byte first(byte value, byte ignored) {
        return value;
    }

    public static short first(short value, short ignored) {
        return value;
    }

    public static char first(char value, char ignored) {
        return value;
    }

    public static int first(int value, int ignored) {
        return value;
    }

    public static long first(long value, long ignored) {
        return value;
    }

    public static float first(float value, float ignored) {
        return value;
    }

    public static double first(double value, double ignored) {
        return value;
    }
}
