package io.morphweave.runtime.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** A {@code once} for one match. All copies of its code, in whichever classes, find the same slot. */
final class OnceSlot {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final ClassValue<Map<List<Object>, OnceSlot>> SLOTS = new ClassValue<>() {
        @Override
        protected Map<List<Object>, OnceSlot> computeValue(Class<?> keeper) {
            return new ConcurrentHashMap<>();
        }
    };

    final int number = COUNT.getAndIncrement();
    final String position;

    /** The value, unless each object has its own. */
    final OnceCell shared;

    /** The values of the objects that have no field for them. */
    final WeakCells outside = new WeakCells();

    private OnceSlot(String position) {
        this.position = position;
        this.shared = new OnceCell(this);
    }

    /** The slot stays with whichever of the two classes may be unloaded first, so it keeps no loader alive. */
    static OnceSlot of(Class<?> owner, Class<?> target, String key, String position) {
        ClassLoader loader = target.getClassLoader();
        while (loader != null && loader != owner.getClassLoader()) {
            loader = loader.getParent();
        }
        Map<List<Object>, OnceSlot> slots = SLOTS.get(loader == null ? owner : target);
        OnceSlot fresh = new OnceSlot(position);
        return Objects.requireNonNullElse(slots.putIfAbsent(List.of(owner, target, key), fresh), fresh);
    }
}
