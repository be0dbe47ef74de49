package io.morphweave.aspects.internal;

import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes of a value and of what it holds. Equal values can differ in them, as an {@code ArrayList} and a
 * {@code LinkedList} do, and a generic method's result for the one may not have the type that the other's caller expects.
 */
final class Shapes {
    private static final int DEEPEST = 64;

    /** The fields that a type argument may describe, or empty if some are closed. Its values are of JDK classes only. */
    private static final ClassValue<Optional<List<Field>>> CONTENTS = new ClassValue<>() {
        @Override
        protected Optional<List<Field>> computeValue(Class<?> type) {
            try {
                List<Field> fields = contentsOf(type);
                return fields.stream().allMatch(Field::trySetAccessible) ? Optional.of(fields) : Optional.empty();
            } catch (NoSuchMethodException | LinkageError | RuntimeException unreadable) {
                return Optional.empty();
            }
        }
    };

    /** The objects whose fields were read, numbered, as they may form a cycle. */
    private final IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>(2);

    private Shapes() {}

    /** Something that equals the shape of another value only if the two have the same classes throughout. */
    static Object of(@Nullable Object value) {
        return new Shapes().shape(value, 0);
    }

    /** Whether the type has a type variable or a wildcard in it. */
    static boolean isOpen(@Nullable Type type) {
        if (type instanceof ParameterizedType generic) {
            return isOpen(generic.getOwnerType())
                    || Stream.of(generic.getActualTypeArguments()).anyMatch(Shapes::isOpen);
        }
        return type instanceof GenericArrayType array
                ? isOpen(array.getGenericComponentType())
                : type != null && !(type instanceof Class);
    }

    private Object shape(@Nullable Object value, int depth) {
        if (value == null) {
            return void.class;
        }
        if (depth > DEEPEST) {
            return new Same(value);
        }
        Class<?> type = value.getClass();
        Collection<?> elements = elementsOf(value);
        if (elements != null) {
            Set<Object> shapes = new HashSet<>();
            elements.forEach(element -> shapes.add(shape(element, depth + 1)));
            return List.of(type, Set.copyOf(shapes));
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return List.of(type, shape(entry.getKey(), depth + 1), shape(entry.getValue(), depth + 1));
        }
        List<Field> fields = CONTENTS.get(type).orElse(null);
        if (fields == null) {
            return new Same(value);
        }
        return fields.isEmpty() ? type : byFields(value, fields, depth);
    }

    /** Other collections have no rule for equality, and mostly equal only themselves while their elements change. */
    private static @Nullable Collection<?> elementsOf(Object value) {
        if (value instanceof List<?> || value instanceof Set<?>) {
            return (Collection<?>) value;
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet();
        }
        if (value instanceof Optional<?> optional) {
            return optional.stream().toList();
        }
        return value instanceof Object[] array ? Arrays.asList(array) : null;
    }

    private Object byFields(Object value, List<Field> fields, int depth) {
        Integer earlier = seen.putIfAbsent(value, seen.size());
        if (earlier != null) {
            return earlier;
        }
        List<Object> parts = new ArrayList<>(List.of(value.getClass()));
        try {
            for (Field field : fields) {
                parts.add(shape(field.get(value), depth + 1));
            }
        } catch (IllegalAccessException closed) {
            return new Same(value);
        }
        return parts;
    }

    private static List<Field> contentsOf(Class<?> type) throws NoSuchMethodException {
        List<Field> fields = new ArrayList<>();
        if (type.getMethod("equals", Object.class).getDeclaringClass() == Object.class) {
            return fields;
        }
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            boolean isGeneric = owner.getTypeParameters().length > 0;
            for (Field field : owner.getDeclaredFields()) {
                boolean isUntyped = field.getType() == Object.class || field.getType() == Object[].class;
                if (!Modifier.isStatic(field.getModifiers())
                        && !field.isSynthetic()
                        && (isGeneric
                                ? isUntyped || isOpen(field.getGenericType())
                                : isInner(owner) && isOpen(field.getGenericType()))) {
                    fields.add(field);
                }
            }
        }
        return fields;
    }

    /** Such a class may use the type parameters of what encloses it. */
    private static boolean isInner(Class<?> type) {
        return !Modifier.isStatic(type.getModifiers()) && type.getEnclosingClass() != null;
    }

    /** The shape of a value that cannot be looked into. */
    private record Same(Object value) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Same that && value == that.value;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(value);
        }
    }
}
