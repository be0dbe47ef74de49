package io.morphweave.runtime.internal;

import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** The cells of one object, as a hash table that is never changed: the object's field gets a new one for each cell. */
final class ObjectCells {
    private static final @Nullable OnceCell[] NONE = {};

    /** A clone starts with its original's field, and must not share its values. */
    private final Object owner;

    /** At most half full, so that each search ends. */
    private final @Nullable OnceCell[] table;

    private final int size;

    private ObjectCells(Object owner, @Nullable ObjectCells earlier, OnceCell added) {
        this.owner = owner;
        this.size = earlier == null ? 1 : earlier.size + 1;
        this.table = new OnceCell[Integer.highestOneBit(4 * size - 1)];
        for (OnceCell cell : earlier == null ? NONE : earlier.table) {
            if (cell != null) {
                table[indexOf(cell.slot)] = cell;
            }
        }
        table[indexOf(added.slot)] = added;
    }

    /** The object's cell for the slot. The field holds an instance of this class, or null. */
    static OnceCell in(VarHandle field, Object object, OnceSlot slot) {
        while (true) {
            Object held = (Object) field.getAcquire(object);
            ObjectCells own = held instanceof ObjectCells cells && cells.owner == object ? cells : null;
            OnceCell known = own == null ? null : own.table[own.indexOf(slot)];
            if (known != null) {
                return known;
            }
            OnceCell fresh = new OnceCell(slot);
            if (field.compareAndSet(object, held, (Object) new ObjectCells(object, own, fresh))) {
                return fresh;
            }
        }
    }

    /** Where the slot's cell is, or would go. */
    @SuppressWarnings("ReferenceEquality")
    private int indexOf(OnceSlot slot) {
        int mask = table.length - 1;
        int index = slot.number & mask;
        for (OnceCell cell = table[index]; cell != null && cell.slot != slot; cell = table[index]) {
            index = (index + 1) & mask;
        }
        return index;
    }
}
