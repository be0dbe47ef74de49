package io.morphweave.runtime.internal;

import org.jspecify.annotations.Nullable;

/**
 * What the sites of a body mean for one match. Only code that is not copied into its target, such as
 * an anonymous class in advice, ever sees an instance.
 *
 * @param <V> a phantom that carries the block's variables through type checking
 */
@FunctionalInterface
public interface Context<V> {
    /** A call, or any other site that has only one use. */
    int CALL = 0;

    /** A read of a field. */
    int GET = 1;

    /** A write of a field. */
    int SET = 2;

    /**
     * Performs a site's operation on boxed operands. Checked exceptions pass through undeclared.
     *
     * @param access {@link #CALL}, {@link #GET} or {@link #SET}
     * @param arguments one for each parameter of the site, so a pack is one list
     * @return the boxed result, or null if there is none
     */
    @Nullable
    Object apply(int site, int access, @Nullable Object receiver, @Nullable Object[] arguments);
}
