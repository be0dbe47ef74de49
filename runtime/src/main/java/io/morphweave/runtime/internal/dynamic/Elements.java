package io.morphweave.runtime.internal.dynamic;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Links the uses of a {@code dyn} value as an array, or as something to iterate over. */
final class Elements {
    private static final MethodHandle LIST_OF =
            Handles.ofStatic(MethodHandles.lookup(), "listOf", Object.class, Object.class);

    private Elements() {}

    static MethodHandle length(Class<?> array) {
        return MethodHandles.arrayLength(shared(array));
    }

    static MethodHandle getter(Site site, Operands operands) {
        return indexed(MethodHandles.arrayElementGetter(shared(array(site, operands))), site, operands);
    }

    static MethodHandle setter(Site site, Operands operands) {
        Class<?> array = array(site, operands);
        MethodHandle setter = indexed(MethodHandles.arrayElementSetter(array), site, operands);
        return Handles.assigning(setter, operands.type(2), site);
    }

    static MethodHandle iterable(Site site, Operands operands) {
        Class<?> type = operands.receiver(site, "iterate over");
        if (!type.isArray() && !Iterable.class.isAssignableFrom(type)) {
            throw site.badCast(type, "an array or java.lang.Iterable");
        }
        return type.isArray() ? LIST_OF : MethodHandles.identity(Object.class);
    }

    static Object listOf(Object array) {
        return new AbstractList<@Nullable Object>() {
            @Override
            public @Nullable Object get(int index) {
                return array instanceof Object[] objects ? objects[index] : Array.get(array, index);
            }

            @Override
            public int size() {
                return Array.getLength(array);
            }
        };
    }

    private static Class<?> array(Site site, Operands operands) {
        Class<?> type = operands.receiver(site, "index");
        if (!type.isArray()) {
            throw site.badCast(type, "an array");
        }
        return type;
    }

    private static Class<?> shared(Class<?> array) {
        return array.getComponentType().isPrimitive() ? array : Object[].class;
    }

    private static MethodHandle indexed(MethodHandle access, Site site, Operands operands) {
        if (!Types.converts(operands.type(1), int.class)) {
            throw site.badCast(operands.type(1), "int");
        }
        return Handles.unboxing(access, 1, List.of(operands.type(1)));
    }
}
