package io.morphweave.aspects.internal;

import io.morphweave.aspects.Memoize;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.WrongMethodTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A method with {@code @Memoize} and a body, as reflection finds it. */
public record MemoizedMethod(Method method) {
    /** The method that the name means in this class, followed by the memoized methods that it overrides. */
    public static List<MemoizedMethod> find(
            Class<?> type, boolean hasReceiver, String name, List<Class<?>> parameters) {
        List<MemoizedMethod> named = withSupertypes(type).stream()
                .flatMap(owner -> declaredIn(owner, name).stream())
                .toList();
        String wanted = type.getName() + "." + name + (parameters.isEmpty() ? "" : list(parameters));
        MemoizedMethod nearest = named.stream()
                .filter(candidate -> candidate.parameters().equals(parameters))
                .findFirst()
                .or(() -> named.stream()
                        .findFirst()
                        .filter(first -> parameters.isEmpty() && named.stream().allMatch(first::mayOverride)))
                .orElseThrow(() -> new IllegalArgumentException(
                        named.isEmpty()
                                ? wanted + " is not memoized: no method of that name has both @Memoize and a body"
                                : wanted + (parameters.isEmpty() ? " is overloaded" : " is not memoized")
                                        + "; give the parameter types of one of " + named));
        if (nearest.isStatic()) {
            return List.of(nearest);
        }
        if (!hasReceiver) {
            throw new IllegalArgumentException(
                    nearest + " has a cache for each object; pass that in place of the class");
        }
        // An override of a generic method has other parameter types, and may lie below the method that was named.
        return named.stream()
                .filter(other -> nearest.mayOverride(other) || other.mayOverride(nearest))
                .toList();
    }

    static List<MemoizedMethod> declaredIn(Class<?> owner, String name) {
        return Stream.of(owner.getDeclaredMethods())
                .filter(method -> method.getName().equals(name)
                        && !method.isSynthetic()
                        && !Modifier.isAbstract(method.getModifiers())
                        && method.isAnnotationPresent(Memoize.class))
                .map(MemoizedMethod::new)
                .toList();
    }

    /** Classes before interfaces, and each type before its own supertypes. */
    private static List<Class<?>> withSupertypes(Class<?> type) {
        Set<Class<?>> types = new LinkedHashSet<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            types.add(owner);
        }
        List.copyOf(types).forEach(owner -> addInterfaces(owner, types));
        return new ArrayList<>(types);
    }

    private static void addInterfaces(Class<?> type, Set<Class<?>> types) {
        for (Class<?> inherited : type.getInterfaces()) {
            types.remove(inherited);
            types.add(inherited);
            addInterfaces(inherited, types);
        }
    }

    /** Errs towards true, since dropping a result too many does no harm. */
    private boolean mayOverride(MemoizedMethod other) {
        List<Class<?>> own = parameters();
        List<Class<?>> others = other.parameters();
        if (method.getDeclaringClass() == other.method.getDeclaringClass() || own.size() != others.size()) {
            // The generated equals of a record leaves its class in a cache of the JDK.
            return method.equals(other.method);
        }
        return IntStream.range(0, own.size())
                .allMatch(i -> own.get(i) == others.get(i)
                        || (others.get(i).isAssignableFrom(own.get(i))
                                && Shapes.isOpen(other.method.getGenericParameterTypes()[i])));
    }

    List<Class<?>> parameters() {
        return List.of(method.getParameterTypes());
    }

    private boolean isStatic() {
        return Modifier.isStatic(method.getModifiers());
    }

    /** Null until the method is first called on that object. */
    public @Nullable Memo memoOf(@Nullable Object receiver) {
        MemoPolicy policy = MemoPolicy.of(method);
        return policy == null
                ? null
                : policy.memoOf(receiver == null || isStatic() ? method.getDeclaringClass() : receiver, isStatic());
    }

    /** The arguments as the advice would see them: widened, and with variable arguments in one array. */
    public List<?> convert(@Nullable Object @Nullable [] written) {
        List<Class<?>> types = parameters();
        @Nullable Object[] given = written;
        // Java passes a lone null or array in place of the array of arguments.
        if (given == null
                || (types.size() == 1
                        && types.get(0).isArray()
                        && types.get(0).isInstance(given)
                        && !endsInArray(given))) {
            given = new @Nullable Object[] {written};
        }
        MethodHandle collector = MethodHandles.identity(Object[].class)
                .asCollector(Object[].class, types.size())
                .asType(MethodType.methodType(Object[].class, types))
                .withVarargs(method.isVarArgs() && !endsInArray(given));
        try {
            return Arrays.asList((Object[]) collector.invokeWithArguments(given));
        } catch (ClassCastException | NullPointerException | WrongMethodTypeException misfit) {
            String classes = Stream.of(given)
                    .map(argument ->
                            argument == null ? "null" : argument.getClass().getSimpleName())
                    .collect(Collectors.joining(", ", "(", ")"));
            throw new IllegalArgumentException(this + " cannot take the arguments " + classes, misfit);
        } catch (Error | RuntimeException failure) {
            throw failure;
        } catch (Throwable impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private boolean endsInArray(@Nullable Object[] given) {
        int last = method.getParameterCount() - 1;
        return given.length == last + 1
                && (given[last] == null || parameters().get(last).isInstance(given[last]));
    }

    private static String list(List<Class<?>> types) {
        return types.stream().map(Class::getSimpleName).collect(Collectors.joining(", ", "(", ")"));
    }

    @Override
    public String toString() {
        return method.getDeclaringClass().getName() + "." + method.getName() + list(parameters());
    }
}
