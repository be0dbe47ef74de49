package io.morphweave.runtime.internal;

/** The states of an added field that has an initialiser. Woven code holds their values inline. */
public final class AddedFields {
    public static final byte FRESH = 0;
    public static final byte READY = 1;
    public static final byte INITIALISING = 2;

    private AddedFields() {}

    /** Called after an attempt to initialise, which does nothing if this thread is already at it. */
    public static void requireReady(byte state, String field) {
        if (state != READY) {
            throw new IllegalStateException("the added field " + field + " is read while its own initialiser runs");
        }
    }
}
