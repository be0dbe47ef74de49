package io.morphweave.runtime;

/** A {@code dyn} value has no member that fits its use and that the caller may access. */
public final class NoSuchMemberException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The message names the member and the source position. */
    public NoSuchMemberException(String message) {
        super(message);
    }
}
