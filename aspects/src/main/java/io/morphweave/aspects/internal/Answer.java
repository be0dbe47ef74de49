package io.morphweave.aspects.internal;

import org.jspecify.annotations.Nullable;

/** What a {@link Memo} has for some arguments: their result, or else a {@link Computation} for the caller to do. */
public sealed class Answer permits Computation, FutureAnswer {
    private final @Nullable Object result;

    Answer(@Nullable Object result) {
        this.result = result;
    }

    /** Unchecked, since the result type of a generic method has no name outside a call. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public final <R> @Nullable R result() {
        return (R) handOut();
    }

    /** What one caller gets. */
    @Nullable
    Object handOut() {
        return result;
    }

    /** Whether a caller other than the one that computed it may get it now. */
    boolean isReusable() {
        return true;
    }
}
