package io.morphweave.runtime.internal.contracts;

import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The refined type arguments of a functional interface, as checks of its method. Compiled code builds one and uses it once. */
public final class FunctionContract {
    /** The place of the result. That of an argument is its index. */
    public static final int RESULT = -1;

    private final Class<?> type;
    private final String position;
    private final List<Condition> conditions = new ArrayList<>();

    public FunctionContract(Class<?> type, String position) {
        this.type = type;
        this.position = position;
    }

    /**
     * Adds a condition on an argument or on the result.
     *
     * @param alias the name of the refined type, if that is all there is to it; else empty
     */
    public FunctionContract check(int place, String alias, String text, Predicate<@Nullable Object> test) {
        conditions.add(new Condition(place, alias, text, position, test));
        return this;
    }

    /** Wraps an argument, for whose results the caller answers. */
    public <F> @Nullable F fromCaller(@Nullable F function) {
        return wrap(function, Blame::callerFrame);
    }

    /** Wraps a function that the running method returns or stores, and so answers for. */
    public <F> @Nullable F fromHere(@Nullable F function) {
        return wrap(function, Blame::nearest);
    }

    @SuppressWarnings("unchecked") // F is the interface.
    private <F> @Nullable F wrap(@Nullable F function, Supplier<@Nullable StackFrame> supplier) {
        if (function == null) {
            return null;
        }
        CheckedFunction before = CheckedFunction.behind(function);
        // A wrapper for another interface stays whole, since its method may be another.
        CheckedFunction checked =
                before != null && before.type() == type ? before : new CheckedFunction(type, function, List.of());
        List<Condition> fresh = new ArrayList<>(conditions);
        fresh.removeIf(checked::has);
        return fresh.isEmpty()
                ? function
                : (F) Proxy.newProxyInstance(
                        type.getClassLoader(), new Class<?>[] {type}, checked.with(fresh, supplier.get()));
    }
}
