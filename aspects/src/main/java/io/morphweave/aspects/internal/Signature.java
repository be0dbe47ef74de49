package io.morphweave.aspects.internal;

import io.morphweave.aspects.Memoize;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the declaration of a memoized method says about its results.
 *
 * @param method null if reflection cannot tell, as when another method of the class names an absent one
 * @param result the type that callers count on, or null if they may count on the very class of a result
 * @param open the parameters that the type of the result may depend on, or null for all
 */
record Signature(
        @Nullable Method method,
        @Nullable Class<?> result,
        @Nullable List<Integer> open) {
    /** Call this only on behalf of advice. */
    static Signature ofCaller(Use use) {
        Method method = null;
        try {
            method = Declarations.ofCaller(use, Memoize.class);
            return method == null ? new Signature(null, null, null) : of(method);
        } catch (LinkageError | TypeNotPresentException | MalformedParameterizedTypeException unreadable) {
            return new Signature(method, null, null);
        }
    }

    private static Signature of(Method method) {
        Type result = method.getGenericReturnType();
        Type[] parameters = method.getGenericParameterTypes();
        List<Integer> open = IntStream.range(0, parameters.length)
                .filter(i -> Shapes.isOpen(result) && Shapes.isOpen(parameters[i]))
                .boxed()
                .toList();
        boolean isUnsaid = result instanceof TypeVariable<?> || result == Object.class;
        return new Signature(method, isUnsaid ? null : method.getReturnType(), open);
    }

    /** What must be equal besides the arguments themselves. */
    List<Object> shapesOf(List<?> arguments) {
        if (open == null) {
            return arguments.stream().map(Shapes::of).toList();
        }
        return open.isEmpty()
                ? List.of()
                : open.stream().map(i -> Shapes.of(arguments.get(i))).toList();
    }
}
