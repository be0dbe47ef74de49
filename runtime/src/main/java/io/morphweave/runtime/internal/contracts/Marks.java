package io.morphweave.runtime.internal.contracts;

/** What the front end writes to tell sealing about contracts. No finished class calls these methods. */
public final class Marks {
    /** Starts the part of a prologue that wraps function values. The check of a parameter starts with its index. */
    public static final String GUARDS = "guards";

    /** Ends a prologue. The contract's hash follows if callers may pass the checks by. */
    public static final String END = "end ";

    /** In the name of a method that holds the checks of one without a body, comes before the name of that one. */
    public static final String STAND_IN = "$checksOf$";

    private Marks() {}

    /** Starts a part of the checks at the top of a body. */
    public static void part(String which) {}

    /** Assigns to a parameter, which stays effectively final. */
    public static <T> void rebind(T value, T parameter) {}

    /**
     * Marks the call that takes this argument. The methods below do so for the primitive types.
     *
     * @param call the method's name, the contract's hash and the open checks, with blanks between
     */
    public static <T> T argument(T value, String call) {
        return value;
    }

    public static boolean booleanArgument(boolean value, String call) {
        return value;
    }

    public static byte byteArgument(byte value, String call) {
        return value;
    }

    public static char charArgument(char value, String call) {
        return value;
    }

    public static short shortArgument(short value, String call) {
        return value;
    }

    public static int intArgument(int value, String call) {
        return value;
    }

    public static long longArgument(long value, String call) {
        return value;
    }

    public static float floatArgument(float value, String call) {
        return value;
    }

    public static double doubleArgument(double value, String call) {
        return value;
    }
}
