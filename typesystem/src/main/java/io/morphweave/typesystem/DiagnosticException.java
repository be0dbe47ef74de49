package io.morphweave.typesystem;

/** Stops work on input that is at fault. Entry points turn it into its diagnostic. */
public final class DiagnosticException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public DiagnosticException(Diagnostic diagnostic) {
        super(diagnostic.headline());
        this.diagnostic = diagnostic;
    }

    public DiagnosticException(Code code, String message) {
        this(Diagnostic.error(code, null, message));
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
