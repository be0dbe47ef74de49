package io.morphweave.runtime.internal.contracts;

import java.lang.StackWalker.StackFrame;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function with all the conditions that it has come under, oldest first. It never wraps another of its type. */
record CheckedFunction(Class<?> type, Object target, List<Duty> duties) implements InvocationHandler {
    /** @param supplier who handed the function over when the condition was put on it */
    record Duty(Condition condition, @Nullable StackFrame supplier) {}

    static @Nullable CheckedFunction behind(@Nullable Object function) {
        return function != null
                        && Proxy.isProxyClass(function.getClass())
                        && Proxy.getInvocationHandler(function) instanceof CheckedFunction checked
                ? checked
                : null;
    }

    boolean has(Condition condition) {
        return duties.stream().anyMatch(duty -> duty.condition().repeats(condition));
    }

    CheckedFunction with(List<Condition> more, @Nullable StackFrame supplier) {
        List<Duty> all = new ArrayList<>(duties);
        more.forEach(condition -> all.add(new Duty(condition, supplier)));
        return new CheckedFunction(type, target, all);
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given) throws Throwable {
        @Nullable Object[] arguments = given == null ? new Object[0] : given;
        if (method.getDeclaringClass() == Object.class) {
            // So that a listener can be removed by the value that added it.
            return arguments.length == 1 ? isEqual(arguments[0]) : forward(method, arguments);
        }
        if (method.isDefault()) {
            return isOverridden(method) ? forward(method, arguments) : runDefault(proxy, method, arguments);
        }
        for (Duty duty : duties) {
            Condition condition = duty.condition();
            if (condition.place() != FunctionContract.RESULT && !condition.holds(arguments[condition.place()])) {
                throw violation(condition, arguments[condition.place()], Blame.nearest());
            }
        }
        Object result = forward(method, arguments);
        for (Duty duty : duties) {
            if (duty.condition().place() == FunctionContract.RESULT
                    && !duty.condition().holds(result)) {
                throw violation(duty.condition(), result, duty.supplier());
            }
        }
        return result;
    }

    private static RuntimeException violation(Condition condition, @Nullable Object value, @Nullable StackFrame party) {
        return Checks.violation(value, condition.text(), Frames.party(party), condition.position());
    }

    private @Nullable Object forward(Method method, @Nullable Object[] arguments) throws Throwable {
        if (!Modifier.isPublic(method.getDeclaringClass().getModifiers())) {
            method.setAccessible(true);
        }
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private boolean isOverridden(Method method) throws NoSuchMethodException {
        Class<?> owner = bare(target)
                .getClass()
                .getMethod(method.getName(), method.getParameterTypes())
                .getDeclaringClass();
        return owner != method.getDeclaringClass();
    }

    /** On the wrapper, so that {@code andThen} and its like make checked calls. */
    private static @Nullable Object runDefault(Object proxy, Method method, @Nullable Object[] arguments)
            throws Throwable {
        Class<?> owner = method.getDeclaringClass();
        if (Modifier.isPublic(owner.getModifiers())) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                .unreflectSpecial(method, owner)
                .asFixedArity()
                .bindTo(proxy)
                .invokeWithArguments(arguments);
    }

    private boolean isEqual(@Nullable Object other) {
        return other != null && bare(target).equals(bare(other));
    }

    private static Object bare(Object function) {
        CheckedFunction checked = behind(function);
        return checked != null ? bare(checked.target) : function;
    }
}
