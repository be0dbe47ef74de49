package io.morphweave.runtime;

/** Several methods fit a call on a {@code dyn} value, and none is the most specific. */
public final class AmbiguousCallException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The message names the methods and the source position. */
    public AmbiguousCallException(String message) {
        super(message);
    }
}
