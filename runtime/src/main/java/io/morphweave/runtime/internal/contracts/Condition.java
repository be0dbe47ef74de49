package io.morphweave.runtime.internal.contracts;

import io.morphweave.runtime.internal.Operations;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What one refined type asks of an argument or the result of a function. */
record Condition(int place, String alias, String text, String position, Predicate<@Nullable Object> test) {
    boolean holds(@Nullable Object value) {
        try {
            return test.test(value);
        } catch (NullPointerException e) {
            // A primitive base is boxed here, and null is not of that type.
            if (value == null) {
                return false;
            }
            throw e;
        }
    }

    /** Whether both name one alias, or are one predicate over the same variables. */
    boolean repeats(Condition other) {
        return place == other.place && (alias.isEmpty() ? isSameLambda(test, other.test) : alias.equals(other.alias));
    }

    private static boolean isSameLambda(Object one, Object other) {
        if (one.getClass() != other.getClass()) {
            return false;
        }
        try {
            for (Field captured : one.getClass().getDeclaredFields()) {
                if (!captured.trySetAccessible() || !isSame(captured, captured.get(one), captured.get(other))) {
                    return false;
                }
            }
            return true;
        } catch (IllegalAccessException closed) {
            return false;
        }
    }

    private static boolean isSame(Field field, @Nullable Object one, @Nullable Object other) {
        return field.getType().isPrimitive() ? Objects.equals(one, other) : Operations.sameObject(one, other);
    }
}
