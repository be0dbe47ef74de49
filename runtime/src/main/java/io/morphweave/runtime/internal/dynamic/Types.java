package io.morphweave.runtime.internal.dynamic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Java's relations between types, on classes. */
final class Types {
    /** Stands for the type of null, since no object has this class. */
    static final Class<?> NULL = Void.class;

    private Types() {}

    static Class<?> classOf(@Nullable Object value) {
        return value == null ? NULL : value.getClass();
    }

    /** Among primitives, widening is subtyping. */
    static boolean isSubtype(Class<?> from, Class<?> to) {
        if (from.isPrimitive() || to.isPrimitive()) {
            return from.isPrimitive() && to.isPrimitive() && widens(from, to);
        }
        return from == NULL || to.isAssignableFrom(from);
    }

    /** Subtyping, after boxing or unboxing if need be. */
    static boolean converts(Class<?> from, Class<?> to) {
        return to.isPrimitive() ? widens(from, to) : isSubtype(boxed(from), to);
    }

    static Class<?> boxed(Class<?> type) {
        Primitive primitive = Primitive.of(type);
        return primitive == null ? type : primitive.box;
    }

    /** The class, its superclasses, then their interfaces. */
    static List<Class<?>> supertypes(Class<?> start) {
        List<Class<?>> all = new ArrayList<>();
        for (Class<?> each = start; each != null; each = each.getSuperclass()) {
            all.add(each);
        }
        for (int i = 0; i < all.size(); i++) {
            for (Class<?> implemented : all.get(i).getInterfaces()) {
                if (!all.contains(implemented)) {
                    all.add(implemented);
                }
            }
        }
        return all;
    }

    static String nameOf(Class<?> type) {
        if (type.getSuperclass() == View.class) {
            return "a view as " + type.getInterfaces()[0].getTypeName();
        }
        return type == NULL ? "null" : type.getTypeName();
    }

    static String signature(String name, List<Class<?>> parameters) {
        return parameters.stream().map(Types::nameOf).collect(Collectors.joining(", ", name + "(", ")"));
    }

    private static boolean widens(Class<?> from, Class<?> to) {
        Primitive source = Primitive.of(from);
        Primitive target = Primitive.of(to);
        return source != null && target != null && source.widensTo(target);
    }
}
