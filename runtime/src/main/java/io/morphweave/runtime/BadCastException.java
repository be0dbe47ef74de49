package io.morphweave.runtime;

/** A {@code dyn} value does not have the type that its use needs. */
public final class BadCastException extends ClassCastException {
    private static final long serialVersionUID = 1L;

    /** The message names the types and the source position. */
    public BadCastException(String message) {
        super(message);
    }
}
