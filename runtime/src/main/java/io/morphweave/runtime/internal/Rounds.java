package io.morphweave.runtime.internal;

/**
 * A run through a {@code for} over members. Only code that stays in its aspect has one: a copy is unrolled.
 *
 * @param <V> a phantom that carries the loop's variables through type checking
 */
public final class Rounds<V> {
    private final Context<V>[] contexts;
    private int index = -1;

    private Rounds(Context<V>[] contexts) {
        this.contexts = contexts;
    }

    /** Takes over the array, which has a context for each match. */
    public static <V> Rounds<V> of(Context<V>[] contexts) {
        return new Rounds<>(contexts);
    }

    /** Moves to the next match, if there is one. */
    public boolean advance() {
        return ++index < contexts.length;
    }

    public Context<V> current() {
        return contexts[index];
    }

    /** True in every round. Testing it makes the compiler lay out each loop alike, even one that never comes round. */
    public boolean isRunning() {
        return index < contexts.length;
    }
}
