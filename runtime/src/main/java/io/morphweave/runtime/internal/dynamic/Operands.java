package io.morphweave.runtime.internal.dynamic;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;

/**
 * What an operation is linked for.
 *
 * @param declared the types that the compiler knew
 * @param classes the operands' classes, with {@link Types#NULL} for a null; for a class literal, that class
 */
record Operands(MethodType declared, List<Class<?>> classes) {
    /** The type by which Java's rules judge an operand. A primitive or a null keeps the type that it was given. */
    Class<?> type(int index) {
        Class<?> known = declared.parameterType(index);
        Class<?> found = classes.get(index);
        return known.isPrimitive() || (found == Types.NULL && known != Object.class) ? known : found;
    }

    /** The types of all operands but the first. */
    List<Class<?>> arguments() {
        List<Class<?>> types = new ArrayList<>();
        for (int i = 1; i < classes.size(); i++) {
            types.add(type(i));
        }
        return types;
    }

    /** The class of the first operand, which must not be null. */
    Class<?> receiver(Site site, String action) {
        if (classes.get(0) == Types.NULL) {
            throw new NullPointerException(site.at("cannot " + action + " null"));
        }
        return classes.get(0);
    }
}
