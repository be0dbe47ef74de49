package io.morphweave.runtime.internal;

import org.jspecify.annotations.Nullable;

/** The receiver of a site, together with the context that gives the site its meaning. */
public final class Bound {
    private final @Nullable Object receiver;
    private final Context<?> context;

    private Bound(@Nullable Object receiver, Context<?> context) {
        this.receiver = receiver;
        this.context = context;
    }

    public static Bound of(@Nullable Object receiver, Context<?> context) {
        return new Bound(receiver, context);
    }

    /** See {@link Context#apply}. */
    public @Nullable Object apply(int site, int access, @Nullable Object[] arguments) {
        return context.apply(site, access, receiver, arguments);
    }
}
