package io.morphweave.runtime;

/** A value does not satisfy the refined type that it flows into. */
public final class ContractViolation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String blamed;

    /** The message has the predicate, the value, the party at fault and the source position. */
    public ContractViolation(String message, String blamed) {
        super(message);
        this.blamed = blamed;
    }

    /** The party at fault, as {@code Class.method}: the caller for an argument, the callee for a result. */
    public String blamed() {
        return blamed;
    }
}
