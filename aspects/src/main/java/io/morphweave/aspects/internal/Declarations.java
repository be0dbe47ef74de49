package io.morphweave.aspects.internal;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds annotated methods by reflection, which throws a {@link LinkageError} if any method names an absent class. */
final class Declarations {
    private Declarations() {}

    /** The class's own methods that have the name, the annotation and a body. */
    static List<Method> in(Class<?> type, String name, Class<? extends Annotation> annotation) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> method.getName().equals(name)
                        && !method.isSynthetic()
                        && !Modifier.isAbstract(method.getModifiers())
                        && method.isAnnotationPresent(annotation))
                .toList();
    }

    /**
     * Advice knows the method's name but not its overload. It runs in the method's class with the method's parameters,
     * though, so call this only on behalf of advice.
     */
    static @Nullable Method ofCaller(Use use, Class<? extends Annotation> annotation) {
        List<Method> overloads = in(use.type(), use.method(), annotation);
        if (overloads.size() > 1) {
            List<Class<?>> parameters = parametersOfCaller(use.type());
            overloads = overloads.stream()
                    .filter(overload -> List.of(overload.getParameterTypes()).equals(parameters))
                    .toList();
        }
        return overloads.size() == 1 ? overloads.get(0) : null;
    }

    private static List<Class<?>> parametersOfCaller(Class<?> type) {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(frame -> frame.getDeclaringClass() == type)
                        .findFirst())
                .map(frame -> frame.getMethodType().parameterList())
                .orElse(List.of(void.class));
    }
}
