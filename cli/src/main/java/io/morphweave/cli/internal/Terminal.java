package io.morphweave.cli.internal;

import io.morphweave.typesystem.Diagnostic;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Where a command writes: results to {@code out}, all else to {@code err}.
 *
 * @param interactive whether {@code err} is a terminal, on which a line can be redrawn
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive, boolean colour) {
    /** The standard streams. Java cannot tell whether standard error is a terminal, so the launcher says it. */
    public static Terminal ofProcess() {
        boolean interactive = Boolean.getBoolean("morphweave.terminal") && !"dumb".equals(System.getenv("TERM"));
        boolean colour =
                interactive && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
        Charset charset = systemEncoding();
        return new Terminal(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                interactive,
                colour);
    }

    static Charset systemEncoding() {
        String encoding = System.getProperty("native.encoding", "UTF-8");
        return Charset.isSupported(encoding) ? Charset.forName(encoding) : StandardCharsets.UTF_8;
    }

    /** Prints the diagnostics, and returns the exit code that they call for. */
    int report(List<Diagnostic> diagnostics) {
        DiagnosticRenderer renderer = new DiagnosticRenderer(colour);
        for (Diagnostic diagnostic : diagnostics) {
            renderer.render(diagnostic).forEach(err::println);
        }
        return diagnostics.stream().anyMatch(Diagnostic::isError) ? ExitCode.BAD_INPUT : ExitCode.FINE;
    }

    void flush() {
        out.flush();
        err.flush();
    }
}
