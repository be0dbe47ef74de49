package io.morphweave.runtime.internal;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Cells by the identity of objects, which are not kept alive unless their values refer to them. */
final class WeakCells {
    private final Map<Key, OnceCell> cells = new ConcurrentHashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    OnceCell of(Object object, OnceSlot slot) {
        for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
            cells.remove((Key) gone);
        }
        OnceCell known = cells.get(new Key(object, null));
        if (known != null) {
            return known;
        }
        OnceCell fresh = new OnceCell(slot);
        return Objects.requireNonNullElse(cells.putIfAbsent(new Key(object, collected), fresh), fresh);
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object object, @Nullable ReferenceQueue<Object> queue) {
            super(object, queue);
            this.hash = System.identityHashCode(object);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object object = get();
            return this == other || (object != null && other instanceof Key that && that.refersTo(object));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
