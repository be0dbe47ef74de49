package io.morphweave.it.guarantee.morphing;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Holds a generated class to Java's rules by reflection alone, and calls each of its methods through each supertype. */
final class Inspection {
    private final Class<?> type;
    private final List<?> log;
    private int calls;
    private int overrides;

    Inspection(Class<?> type) throws ReflectiveOperationException {
        this.type = Class.forName(type.getName(), true, type.getClassLoader());
        this.log = (List<?>)
                type.getClassLoader().loadClass("v.Trace").getField("LOG").get(null);
    }

    int calls() {
        return calls;
    }

    /** The calls through a supertype that reached a generated method. */
    int overrides() {
        return overrides;
    }

    void run(Class<?> argument) throws ReflectiveOperationException {
        Object object = create(type, argument);
        List<Method> own = written(type).toList();
        assertThat(own.stream().map(method -> method.getName() + List.of(method.getParameterTypes())))
                .doesNotHaveDuplicates();
        for (Class<?> above : supertypes(type).distinct().toList()) {
            for (Method method : written(above).filter(this::isReachable).toList()) {
                Optional<Method> override = own.stream()
                        .filter(other -> above != type && !Modifier.isPrivate(other.getModifiers()))
                        .filter(other -> other.getName().equals(method.getName())
                                && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()))
                        .findFirst();
                override.ifPresent(other -> requireFit(other, method));
                String ran = call(method, object);
                if (override.isPresent() && !Modifier.isStatic(method.getModifiers())) {
                    assertThat(ran).as("what runs for %s", method).isEqualTo(call(override.get(), object));
                    overrides += ran.equals("M") ? 1 : 0;
                }
            }
        }
    }

    private static void requireFit(Method own, Method inherited) {
        String pair = own + " overrides " + inherited;
        int kept = Modifier.STATIC | Modifier.PUBLIC;
        assertThat(own.getModifiers() & inherited.getModifiers() & kept)
                .as(pair)
                .isEqualTo(inherited.getModifiers() & kept);
        assertThat(Modifier.isStatic(own.getModifiers()))
                .as(pair)
                .isEqualTo(Modifier.isStatic(inherited.getModifiers()));
        assertThat(inherited.getReturnType().isAssignableFrom(own.getReturnType()))
                .as(pair)
                .isTrue();
        assertThat(own.getExceptionTypes())
                .as(pair)
                .allMatch(thrown -> RuntimeException.class.isAssignableFrom(thrown)
                        || Stream.of(inherited.getExceptionTypes())
                                .anyMatch(allowed -> allowed.isAssignableFrom(thrown)));
    }

    /** Gives the first entry of the log. Bodies throw two unchecked exceptions on purpose. */
    private String call(Method method, Object object) throws ReflectiveOperationException {
        log.clear();
        method.setAccessible(true);
        calls++;
        try {
            method.invoke(
                    object,
                    Stream.of(method.getParameterTypes()).map(Inspection::zero).toArray());
        } catch (InvocationTargetException e) {
            Throwable thrown = e.getCause();
            StackTraceElement[] trace = thrown.getStackTrace();
            boolean isAllowed = thrown instanceof UnsupportedOperationException
                    || thrown instanceof IllegalStateException
                    || (thrown instanceof RuntimeException
                            && (trace.length == 0 || "java.base".equals(trace[0].getModuleName())))
                    || !(thrown instanceof RuntimeException || thrown instanceof Error);
            if (!isAllowed) {
                throw new AssertionError(method + " fails on a " + type, thrown);
            }
        }
        return log.isEmpty() ? "nothing" : String.valueOf(log.get(0));
    }

    private boolean isReachable(Method method) {
        Class<?> owner = method.getDeclaringClass();
        int modifiers = method.getModifiers();
        if (owner.getClassLoader() == null) {
            return Set.of("toString", "equals", "hashCode").contains(method.getName());
        }
        return !Modifier.isPrivate(modifiers)
                && !(owner.isInterface() && Modifier.isStatic(modifiers))
                && ((modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                        || owner.getPackageName().equals("p"));
    }

    /** An instance whose fields {@code inner} and {@code upper} hold objects, where there can be any. */
    private static Object create(Class<?> instance, Class<?> argument) throws ReflectiveOperationException {
        Object object = construct(instance);
        for (Field field : instance.getFields()) {
            if (field.getName().matches("inner|upper")) {
                field.setAccessible(true);
                field.set(
                        object, field.getName().equals("inner") ? sample(argument) : create(field.getType(), argument));
            }
        }
        return object;
    }

    private static Object sample(Class<?> type) throws ReflectiveOperationException {
        if (type.isInterface()) {
            return java.lang.reflect.Proxy.newProxyInstance(
                    type.getClassLoader(),
                    new Class<?>[] {type},
                    (proxy, method, arguments) -> zero(method.getReturnType()));
        }
        return type.isEnum()
                ? type.getEnumConstants()[0]
                : Modifier.isAbstract(type.getModifiers()) ? null : construct(type);
    }

    private static Object construct(Class<?> type) throws ReflectiveOperationException {
        var constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }

    private static Object zero(Class<?> type) {
        return type == void.class ? null : java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(type, 1), 0);
    }

    private static Stream<Method> written(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> !method.isSynthetic())
                .sorted(Comparator.comparing(Method::toString));
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .flatMap(Inspection::supertypes));
    }
}
