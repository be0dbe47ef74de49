package code;

import java.lang.reflect.Method;

/** Reflection at its best: the method is found once, and its access is not checked again. */
public final class Uses {
    private static final Method APPLY;

    static {
        try {
            APPLY = Triple.class.getMethod("apply", int.class);
            APPLY.setAccessible(true);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    public static int dynamic(Scale scale, int value) {
        try {
            return (Integer) APPLY.invoke(scale, value);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
