package io.morphweave.it.guarantee.oracle;

import java.io.OutputStream;
import java.io.PrintStream;

/** Mutes standard error for as long as any thread asks for it. */
final class Silence {
    private static final PrintStream SILENT = new PrintStream(OutputStream.nullOutputStream());
    private static PrintStream loud = System.err;
    private static int askers;

    private Silence() {}

    static synchronized void begin() {
        if (askers++ == 0) {
            loud = System.err;
            System.setErr(SILENT);
        }
    }

    static synchronized void end() {
        if (--askers == 0) {
            System.setErr(loud);
        }
    }
}
