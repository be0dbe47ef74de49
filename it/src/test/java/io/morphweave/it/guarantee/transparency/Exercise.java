package io.morphweave.it.guarantee.transparency;

import io.morphweave.it.guarantee.programs.Program;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Calls every method of a program on every object that has it, through every type that declares it, and writes down what happens. */
public final class Exercise {
    private static final int ROUNDS = 3;

    /** What one call did. The result is a value or the class of an exception. */
    public record Call(String receiver, String method, int round, String result, List<String> trace) {}

    private final ClassLoader original;
    private final ClassLoader loader;
    private final List<?> log;
    private final List<Call> calls = new ArrayList<>();

    private Exercise(ClassLoader original, ClassLoader loader) throws ReflectiveOperationException {
        this.original = original;
        this.loader = loader;
        this.log = (List<?>) loader.loadClass("v.Trace").getField("LOG").get(null);
    }

    /** Runs in {@code loader} the methods, bridges too, that the classes have in {@code original}. */
    public static List<Call> run(Program program, ClassLoader original, ClassLoader loader)
            throws ReflectiveOperationException {
        Exercise exercise = new Exercise(original, loader);
        List<Class<?>> types = new ArrayList<>();
        for (String name : program.classes().keySet()) {
            types.add(Class.forName(name.replace('/', '.'), true, loader));
        }
        types.removeIf(type -> type.isAnnotation() || type.getName().equals("v.Trace"));
        List<Object> objects = new ArrayList<>();
        for (Class<?> type : types) {
            objects.addAll(instances(type));
        }
        for (Class<?> type : types) {
            for (Method method : exercise.writtenMethods(type)) {
                if (Modifier.isStatic(method.getModifiers())) {
                    exercise.call(method, null);
                    continue;
                }
                for (Object object : objects) {
                    if (type.isInstance(object)) {
                        exercise.call(method, object);
                    }
                }
            }
        }
        return exercise.calls;
    }

    public static List<Object> instances(Class<?> type) throws ReflectiveOperationException {
        if (type.isEnum()) {
            return List.of(type.getEnumConstants());
        }
        if (Modifier.isAbstract(type.getModifiers()) || type.isAnonymousClass()) {
            return List.of();
        }
        var constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return List.of(constructor.newInstance());
    }

    private List<Method> writtenMethods(Class<?> type) throws ClassNotFoundException {
        Set<String> written = Stream.of(original.loadClass(type.getName()).getDeclaredMethods())
                .map(Method::toString)
                .collect(Collectors.toSet());
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> written.contains(method.toString()))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    private void call(Method method, Object receiver) throws ReflectiveOperationException {
        method.setAccessible(true);
        String header = Arrays.toString(method.getAnnotations())
                + (method.isVarArgs() ? " varargs " : " ")
                + method.toGenericString();
        Class<?>[] parameters = method.getParameterTypes();
        for (int round = 0; round < (parameters.length == 0 ? 1 : ROUNDS); round++) {
            Object[] arguments = new Object[parameters.length];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = argument(parameters[i], round, 10 * round + i + 1);
            }
            log.clear();
            String result;
            try {
                result = show(method.invoke(receiver, arguments));
            } catch (InvocationTargetException e) {
                result = "throws " + e.getCause().getClass().getName();
            }
            calls.add(new Call(
                    show(receiver),
                    header,
                    round,
                    result,
                    log.stream().map(String::valueOf).toList()));
        }
    }

    /** References are null in the first round. Later an {@code Object} may fail a bridge's cast, as it must after weaving too. */
    private Object argument(Class<?> type, int round, int number) throws ReflectiveOperationException {
        if (round == 0 && !type.isPrimitive()) {
            return null;
        }
        if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), round);
        }
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        List<Object> values = List.of(
                "s" + number,
                number,
                number * 10_000_000_000L,
                number / 4.0,
                round == 1,
                List.of(),
                loader.loadClass("v.Mid").getConstructor().newInstance());
        List<Object> fitting = values.stream().filter(boxed::isInstance).toList();
        return fitting.isEmpty() ? null : fitting.get(Math.max(0, round - 1) % fitting.size());
    }

    /** Runs none of the program's code, and shows no identity. */
    private static String show(Object value) {
        if (value instanceof Object[] array) {
            return array.getClass().getName()
                    + Stream.of(array).map(Exercise::show).toList();
        }
        if (value == null) {
            return "null";
        }
        return value.getClass().getName()
                + (value.getClass().getClassLoader() == null ? Arrays.deepToString(new Object[] {value}) : "");
    }
}
