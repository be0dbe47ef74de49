package io.morphweave.runtime.internal;

import java.lang.reflect.Array;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The small steps of woven code that would need a branch, or a class that it may not name. */
public final class Operations {
    private Operations() {}

    /** {@code ==} on references. */
    public static boolean sameObject(@Nullable Object left, @Nullable Object right) {
        return left == right;
    }

    /** {@code ==} on the primitives in two boxes, so NaN differs from itself and the zeros are equal. */
    public static boolean sameValue(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Double a && right instanceof Double b) {
            return a.doubleValue() == b.doubleValue();
        } else if (left instanceof Float a && right instanceof Float b) {
            return a.floatValue() == b.floatValue();
        }
        return Objects.equals(left, right);
    }

    /** Lets an exception that a catch clause was not meant for go on its way. */
    public static void rethrowUnless(boolean isCaught, Throwable thrown) throws Throwable {
        if (!isCaught) {
            throw thrown;
        }
    }

    /** The literal of a class that the host may not access, by {@link Class#getName}. */
    public static Class<?> classNamed(Class<?> host, String name) {
        try {
            return Class.forName(name, false, host.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new TypeNotPresentException(name, e);
        }
    }

    /** An array of a class that the host may not access. */
    public static Object[] arrayOf(Class<?> component, Object[] elements) {
        Object[] array = (Object[]) Array.newInstance(component, elements.length);
        System.arraycopy(elements, 0, array, 0, elements.length);
        return array;
    }
}
