package io.morphweave.cli.internal;

/** How a command ended. */
final class ExitCode {
    static final int FINE = 0;
    static final int BAD_INPUT = 1;
    static final int WRONG_USAGE = 2;
    static final int BUG = 3;

    private ExitCode() {}
}
