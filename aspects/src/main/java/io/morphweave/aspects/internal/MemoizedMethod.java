package io.morphweave.aspects.internal;

import io.morphweave.aspects.Memoize;
import io.morphweave.runtime.internal.Originals;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.WrongMethodTypeException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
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
    /** The interfaces of generated subclasses that pass calls on to another object. Those that call super are no harm. */
    private static final Set<String> PROXY_MARKERS = Set.of(
            "org.springframework.aop.SpringProxy",
            "org.hibernate.proxy.HibernateProxy",
            "org.jboss.weld.proxy.WeldClientProxy",
            "io.quarkus.arc.ClientProxy");

    /** The method that the name means in this class, followed by the memoized methods that it overrides. */
    public static List<MemoizedMethod> find(
            Class<?> type, boolean hasReceiver, String name, List<Class<?>> parameters) {
        if (hasReceiver) {
            refuseProxy(type);
        }
        List<MemoizedMethod> named = withSupertypes(type).stream()
                .flatMap(owner -> Declarations.in(owner, name, Memoize.class).stream())
                .map(MemoizedMethod::new)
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
            return woven(List.of(nearest));
        }
        if (!hasReceiver) {
            throw new IllegalArgumentException(
                    nearest + " has a cache for each object; pass that in place of the class");
        }
        // An override of a generic method has other parameter types, and may lie below the method that was named.
        return woven(named.stream()
                .filter(other -> nearest.mayOverride(other) || other.mayOverride(nearest))
                .toList());
    }

    /** Leaves out a method that only carries the annotation, as a mock's copy of one does. */
    private static List<MemoizedMethod> woven(List<MemoizedMethod> methods) {
        List<MemoizedMethod> woven =
                methods.stream().filter(MemoizedMethod::isAdvised).toList();
        if (woven.isEmpty()) {
            throw new IllegalStateException(methods.get(0)
                    + " has no cache, since it is not woven: run with the agent, or weave its class in the build");
        }
        return woven;
    }

    private boolean isAdvised() {
        String body = Originals.movedName(method.getName());
        return Stream.of(method.getDeclaringClass().getDeclaredMethods())
                .anyMatch(other -> other.getName().equals(body)
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
    }

    private static void refuseProxy(Class<?> type) {
        if (Proxy.isProxyClass(type)
                || withSupertypes(type).stream().map(Class::getName).anyMatch(PROXY_MARKERS::contains)) {
            throw new IllegalArgumentException(
                    type.getName()
                            + " is a proxy, and the cache belongs to the object behind it; call MemoCache.of(this, ...) in that");
        }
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

    private List<Class<?>> parameters() {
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
