package io.morphweave.junit.internal;

import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;

/** An argument that means the same in each copy of the classes, as it was when its source made it. */
interface Value {
    Set<Class<?>> IMMUTABLE = Set.of(
            String.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigInteger.class,
            BigDecimal.class,
            UUID.class,
            Locale.class,
            Currency.class);

    @Nullable
    Object in(ClassLoader loader) throws ReflectiveOperationException;

    /** Empty for an object that may hold state, code or a resource of the copy that made it. */
    static Optional<Value> of(@Nullable Object object) {
        if (object == null || isShared(object)) {
            return Optional.of(loader -> object);
        }
        if (object instanceof Enum<?> constant) {
            return Optional.of(loader -> Stream.of(
                            classIn(loader, constant.getDeclaringClass()).getEnumConstants())
                    .filter(other -> ((Enum<?>) other).name().equals(constant.name()))
                    .findFirst()
                    .orElseThrow());
        }
        if (object instanceof Class<?> type) {
            return type.isHidden() || Proxy.isProxyClass(type)
                    ? Optional.empty()
                    : Optional.of(loader -> classIn(loader, type));
        }
        if (object instanceof Named<?> named && named.getClass().getEnclosingClass() == Named.class) {
            String name = named.getName();
            return of(named.getPayload()).map(payload -> loader -> Named.named(name, payload.in(loader)));
        }
        if (object instanceof List<?> list) {
            return ofList(list);
        }
        return object.getClass().isArray() ? ofArray(object) : Optional.empty();
    }

    private static boolean isShared(@Nullable Object object) {
        if (object == null || IMMUTABLE.contains(object.getClass())) {
            return true;
        }
        if (object instanceof Optional<?> optional) {
            return isShared(optional.orElse(null));
        }
        if (isUnmodifiable(object)) {
            return object instanceof Map<?, ?> map
                    ? Stream.concat(map.keySet().stream(), map.values().stream())
                            .allMatch(Value::isShared)
                    : ((Collection<?>) object).stream().allMatch(Value::isShared);
        }
        return object.getClass().getClassLoader() == null
                && (object instanceof Enum
                        || object instanceof Charset
                        || object instanceof TemporalAccessor
                        || object instanceof TemporalAmount
                        || object instanceof ZoneId);
    }

    private static boolean isUnmodifiable(Object object) {
        String name = object.getClass().getName();
        return (object instanceof Collection || object instanceof Map)
                && (name.startsWith("java.util.ImmutableCollections$")
                        || name.startsWith("java.util.Collections$Empty"));
    }

    private static Optional<Value> ofList(List<?> list) {
        Function<List<Object>, Object> kind;
        if (list.getClass() == ArrayList.class) {
            kind = ArrayList::new;
        } else if (list.getClass() == Arrays.asList().getClass()) {
            kind = elements -> elements;
        } else if (isUnmodifiable(list)) {
            kind = elements -> elements.stream().toList();
        } else {
            return Optional.empty();
        }
        return ofArray(list.toArray(new Object[0]))
                .map(array -> loader -> kind.apply(Arrays.asList((Object[]) Objects.requireNonNull(array.in(loader)))));
    }

    private static Optional<Value> ofArray(Object array) {
        List<Value> elements = new ArrayList<>();
        for (int i = 0; i < Array.getLength(array); i++) {
            Optional<Value> element = of(Array.get(array, i));
            if (element.isEmpty()) {
                return Optional.empty();
            }
            elements.add(element.get());
        }
        Class<?> component = array.getClass().getComponentType();
        return Optional.of(loader -> {
            Object copy = Array.newInstance(classIn(loader, component), elements.size());
            for (int i = 0; i < elements.size(); i++) {
                Array.set(copy, i, elements.get(i).in(loader));
            }
            return copy;
        });
    }

    private static Class<?> classIn(ClassLoader loader, Class<?> type) throws ClassNotFoundException {
        return type.getClassLoader() instanceof WovenLoader ? Class.forName(type.getName(), false, loader) : type;
    }
}
