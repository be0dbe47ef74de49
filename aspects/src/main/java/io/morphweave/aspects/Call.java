package io.morphweave.aspects;

import io.morphweave.aspects.internal.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call that a {@code Recording} passed on.
 *
 * @param arguments the objects themselves, with primitives boxed and variable arguments as one array
 * @param result null if the method is void, threw or is still running
 * @param thrown null unless the method threw
 */
public record Call(
        String method,
        List<?> arguments,
        @Nullable Object result,
        @Nullable Throwable thrown) {
    /** The call as it would be written, such as {@code put(a, 1)}. */
    @Override
    public String toString() {
        return Text.ofCall(method, arguments);
    }
}
