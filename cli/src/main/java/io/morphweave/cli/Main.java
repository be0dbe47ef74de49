package io.morphweave.cli;

import io.morphweave.cli.internal.MorphweaveCommand;
import io.morphweave.cli.internal.Terminal;
import java.io.PrintWriter;

/** The entry points of the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // No option has these types, and loading their converters slows every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(MorphweaveCommand.execute(Terminal.ofProcess(), arguments));
    }

    /**
     * Runs a command in this process, without colour or progress, and returns its exit code. A program that {@code run}
     * starts uses the standard streams of the process, not these writers.
     */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        return MorphweaveCommand.execute(new Terminal(out, err, false, false), arguments);
    }
}
