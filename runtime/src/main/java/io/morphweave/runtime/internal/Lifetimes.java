package io.morphweave.runtime.internal;

import org.jspecify.annotations.Nullable;

/** Which class may refer to which, so that a cache keeps no class loader alive. */
public final class Lifetimes {
    private Lifetimes() {}

    /** Whether the one is sure to stay loaded for as long as the other does. */
    public static boolean outlives(Class<?> one, Class<?> other) {
        ClassLoader loader = one.getClassLoader();
        return one == other
                || (livesWithLoader(one)
                        && (isAbove(loader, other.getClassLoader())
                                || isAbove(loader, ClassLoader.getSystemClassLoader())));
    }

    /** Whether the one may be unloaded while the other stays, and never the other way round. */
    static boolean diesBefore(Class<?> one, Class<?> other) {
        return outlives(other, one) && !outlives(one, other);
    }

    /** A hidden class may be unloaded alone, unless it was defined otherwise, as those of lambdas and views are. */
    private static boolean livesWithLoader(Class<?> type) {
        if (type.isArray()) {
            return livesWithLoader(type.getComponentType());
        }
        return !type.isHidden()
                || type.getName().contains("$$Lambda")
                || type.getName().contains("$$View/");
    }

    private static boolean isAbove(@Nullable ClassLoader wanted, @Nullable ClassLoader start) {
        ClassLoader loader = start;
        while (loader != null && loader != wanted) {
            loader = loader.getParent();
        }
        return loader == wanted;
    }
}
