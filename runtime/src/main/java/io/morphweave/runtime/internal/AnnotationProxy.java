package io.morphweave.runtime.internal;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** An annotation that is the value of an element of another, whatever their retention. */
public final class AnnotationProxy implements InvocationHandler {
    private final Class<?> type;
    private final Map<String, Object> values = new LinkedHashMap<>();

    private AnnotationProxy(Class<?> type, Object[] namesAndValues) {
        this.type = type;
        for (int i = 0; i < namesAndValues.length; i += 2) {
            values.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
    }

    /** An instance of the annotation interface, given each element's name followed by its value. */
    public static Object of(Class<?> type, Object[] namesAndValues) {
        return Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, new AnnotationProxy(type, namesAndValues));
    }

    @Override
    public Object invoke(Object proxy, Method method, @Nullable Object[] arguments)
            throws ReflectiveOperationException {
        if (method.getParameterCount() == 1) {
            return isEqualTo(arguments[0]);
        }
        return switch (method.getName()) {
            case "annotationType" -> type;
            case "hashCode" -> hash();
            case "toString" -> text();
            default -> copy(Objects.requireNonNull(values.get(method.getName()), method.getName()));
        };
    }

    private boolean isEqualTo(@Nullable Object other) throws ReflectiveOperationException {
        if (!type.isInstance(other)) {
            return false;
        }
        for (Map.Entry<String, Object> element : values.entrySet()) {
            Method getter = type.getMethod(element.getKey());
            getter.trySetAccessible();
            if (!Objects.deepEquals(element.getValue(), getter.invoke(other))) {
                return false;
            }
        }
        return true;
    }

    /** As {@link java.lang.annotation.Annotation#hashCode} prescribes. */
    private int hash() {
        int hash = 0;
        for (Map.Entry<String, Object> element : values.entrySet()) {
            hash += (127 * element.getKey().hashCode())
                    ^ comparable(element.getValue()).hashCode();
        }
        return hash;
    }

    private String text() {
        StringJoiner text = new StringJoiner(", ", "@" + type.getName() + "(", ")");
        values.forEach((name, value) -> text.add(name + "=" + comparable(value)));
        return text.toString();
    }

    /** An array as the list of its elements, which hashes as {@code Arrays.hashCode} does. */
    private static Object comparable(Object value) {
        if (!value.getClass().isArray()) {
            return value;
        }
        List<Object> elements = new ArrayList<>();
        for (int i = 0; i < Array.getLength(value); i++) {
            elements.add(Array.get(value, i));
        }
        return elements;
    }

    private static Object copy(Object value) {
        if (!value.getClass().isArray()) {
            return value;
        }
        int length = Array.getLength(value);
        Object copy = Array.newInstance(value.getClass().getComponentType(), length);
        System.arraycopy(value, 0, copy, 0, length);
        return copy;
    }
}
