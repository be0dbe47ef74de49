package io.morphweave.runtime.internal;

import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/** A static field added to an interface, whose real fields could only be constants. */
public final class Cell {
    private final MethodHandle initialiser;
    private final String field;
    private volatile byte state;
    private volatile @Nullable Object value;

    private Cell(MethodHandle initialiser, String field) {
        this.initialiser = initialiser;
        this.field = field;
    }

    /** Makes a cell for one call site. The JVM keeps one result, even if threads race to link it. */
    public static CallSite bootstrap(
            MethodHandles.Lookup caller, String name, MethodType type, MethodHandle initialiser, String field) {
        return new ConstantCallSite(MethodHandles.constant(Cell.class, new Cell(initialiser, field)));
    }

    public @Nullable Object get() throws Throwable {
        if (state != AddedFields.READY) {
            initialise();
            AddedFields.requireReady(state, field);
        }
        return value;
    }

    public void set(@Nullable Object newValue) throws Throwable {
        if (state != AddedFields.READY) {
            initialise();
        }
        value = newValue;
    }

    private synchronized void initialise() throws Throwable {
        if (state != AddedFields.FRESH) {
            return;
        }
        state = AddedFields.INITIALISING;
        byte outcome = AddedFields.FRESH;
        try {
            value = initialiser.invoke();
            outcome = AddedFields.READY;
        } finally {
            state = outcome;
        }
    }
}
