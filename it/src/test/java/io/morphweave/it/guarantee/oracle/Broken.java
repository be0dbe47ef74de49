package io.morphweave.it.guarantee.oracle;

/** A woven program breaks the guarantee. */
public final class Broken extends AssertionError {
    private static final long serialVersionUID = 1L;

    public Broken(String message) {
        super(message);
    }

    public Broken(String message, Throwable cause) {
        super(message + ": " + cause, cause);
    }
}
