package io.morphweave.aspects.internal;

import java.lang.reflect.Array;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Shows values on one line of bounded length, whatever their {@code toString} does. */
public final class Text {
    private static final int LONGEST_VALUE = 1000;

    /** A {@code toString} may call a logged method, whose argument or result is the same object again. */
    private static final ThreadLocal<Boolean> IS_BUSY = ThreadLocal.withInitial(() -> false);

    private Text() {}

    public static String ofCall(String method, List<?> arguments) {
        StringJoiner text = new StringJoiner(", ", method + "(", ")");
        for (Object argument : arguments) {
            text.add(of(argument));
        }
        return text.toString();
    }

    /** Whether this thread is inside a {@code toString} that was called from here. */
    static boolean isBusy() {
        return IS_BUSY.get();
    }

    static String of(@Nullable Object value) {
        StringBuilder text = new StringBuilder();
        boolean wasBusy = isBusy();
        IS_BUSY.set(true);
        try {
            append(value, text);
        } finally {
            IS_BUSY.set(wasBusy);
        }
        if (text.length() <= LONGEST_VALUE) {
            return text.toString();
        }
        boolean splitsPair = Character.isHighSurrogate(text.charAt(LONGEST_VALUE - 1));
        return text.substring(0, splitsPair ? LONGEST_VALUE - 1 : LONGEST_VALUE) + "...";
    }

    private static void append(@Nullable Object value, StringBuilder text) {
        if (value != null && value.getClass().isArray()) {
            text.append('[');
            for (int i = 0; i < Array.getLength(value) && text.length() <= LONGEST_VALUE; i++) {
                append(Array.get(value, i), text.append(i == 0 ? "" : ", "));
            }
            text.append(']');
            return;
        }
        String own = ownText(value);
        for (int i = 0; i < own.length() && text.length() <= LONGEST_VALUE; i++) {
            appendEscaped(own.charAt(i), text);
        }
    }

    private static String ownText(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        try {
            return String.valueOf(value.toString());
        } catch (Exception | StackOverflowError failure) {
            return "<" + value.getClass().getName() + ".toString() threw "
                    + failure.getClass().getName() + ">";
        }
    }

    /** A line break in an argument would let its author forge a line of the log. */
    private static void appendEscaped(char c, StringBuilder text) {
        switch (c) {
            case '\n' -> text.append("\\n");
            case '\r' -> text.append("\\r");
            case '\t' -> text.append("\\t");
            default -> {
                if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                    text.append(String.format("\\u%04x", (int) c));
                } else {
                    text.append(c);
                }
            }
        }
    }
}
