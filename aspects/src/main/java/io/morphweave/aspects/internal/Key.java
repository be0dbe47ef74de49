package io.morphweave.aspects.internal;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of a call. Arrays count by content, or no call with variable arguments would ever hit. */
final class Key {
    private final @Nullable Object[] arguments;

    /** Fixed, so that an entry can be removed even if the method has changed its argument. */
    private final int hash;

    /** See {@link Shapes}. */
    private final List<Object> shapes;

    Key(List<?> arguments, List<Object> shapes) {
        this.shapes = shapes;
        this.arguments = new Object[arguments.size()];
        for (int i = 0; i < this.arguments.length; i++) {
            this.arguments[i] = arguments.get(i);
        }
        this.hash = Arrays.deepHashCode(this.arguments);
    }

    boolean isEmpty() {
        return arguments.length == 0;
    }

    boolean hasShapes() {
        return !shapes.isEmpty();
    }

    boolean hasArgumentsOf(Key other) {
        return hash == other.hash && Arrays.deepEquals(arguments, other.arguments);
    }

    /** Copies the arrays, which the caller may fill again. Only a key that is to be kept needs it. */
    void detach() {
        copyArraysIn(arguments);
    }

    private static void copyArraysIn(@Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value != null && value.getClass().isArray()) {
                int length = Array.getLength(value);
                Object copy = Array.newInstance(value.getClass().getComponentType(), length);
                System.arraycopy(value, 0, copy, 0, length);
                if (copy instanceof Object[] elements) {
                    copyArraysIn(elements);
                }
                values[i] = copy;
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key that && hasArgumentsOf(that) && shapes.equals(that.shapes);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
