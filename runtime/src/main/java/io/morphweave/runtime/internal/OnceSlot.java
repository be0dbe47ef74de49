package io.morphweave.runtime.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** A {@code once} for one match. All copies of its code, in whichever classes, find the same slot. */
final class OnceSlot {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static final ClassValue<Map<List<Object>, OnceSlot>> SLOTS = new ClassValue<>() {
        @Override
        protected Map<List<Object>, OnceSlot> computeValue(Class<?> keeper) {
            return new HashMap<>();
        }
    };

    final int number = COUNT.getAndIncrement();
    final String position;

    /** The value, unless each object has its own. */
    final OnceCell shared;

    private final Class<?> keeper;

    /** The values of the objects that have no field for them. */
    private final WeakCells outside = new WeakCells();

    /** A value may refer to its object's class. So a class that dies first holds those of its own objects. */
    private final ClassValue<Optional<WeakCells>> outsideByClass = new ClassValue<>() {
        @Override
        protected Optional<WeakCells> computeValue(Class<?> type) {
            return Lifetimes.diesBefore(type, keeper) ? Optional.of(new WeakCells()) : Optional.empty();
        }
    };

    private OnceSlot(Class<?> keeper, String position) {
        this.keeper = keeper;
        this.position = position;
        this.shared = new OnceCell(this);
    }

    /**
     * The slot stays with whichever of the two classes may be unloaded first, so it keeps no loader alive. Of two
     * unrelated loaders that is the caller's, which sees both.
     */
    static synchronized OnceSlot of(Class<?> caller, Class<?> owner, Class<?> target, String key, String position) {
        List<Object> identity = List.of(owner, target, key);
        OnceSlot slot =
                SLOTS.get(owner).getOrDefault(identity, SLOTS.get(target).get(identity));
        if (slot == null) {
            boolean isOwners = !Lifetimes.outlives(owner, target)
                    && (Lifetimes.outlives(target, owner) || Lifetimes.outlives(caller, owner));
            slot = new OnceSlot(isOwners ? owner : target, position);
            SLOTS.get(slot.keeper).put(identity, slot);
        }
        return slot;
    }

    /** Whether objects of this class may hold their values, which would otherwise outlast the code that made them. */
    boolean mayLieIn(Class<?> type) {
        return !Lifetimes.diesBefore(keeper, type);
    }

    OnceCell cellOutside(Object object) {
        return outsideByClass.get(object.getClass()).orElse(outside).of(object, this);
    }
}
