package io.morphweave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class MorphweaveCommandTest {
    private final StringWriter err = new StringWriter();
    private final Terminal terminal =
            new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), false, false);

    @Test
    void refusedInputIsOneLineAndExitCode1() {
        int exitCode = MorphweaveCommand.guarded(terminal, () -> {
            throw new DiagnosticException(Code.BAD_INPUT, "a.jar is damaged");
        });

        assertThat(exitCode).isEqualTo(1);
        assertThat(err.toString().lines()).containsExactly("error[bad-input]: a.jar is damaged");
    }

    @Test
    void ourOwnBugIsAStackTraceAndExitCode3() {
        int exitCode = MorphweaveCommand.guarded(terminal, () -> {
            throw new AssertionError("unreachable");
        });

        assertThat(exitCode).isEqualTo(3);
        assertThat(err.toString()).contains("internal error", "unreachable", "\tat ");
    }

    @Test
    void anEmptyOutputPathIsWrongUsage() {
        assertThat(MorphweaveCommand.execute(terminal, "weave", "--aspects", "a", "-o", "", "in.jar"))
                .isEqualTo(2);
        assertThat(MorphweaveCommand.execute(terminal, "compile", "-d", "", "A.mj"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("'-o': the path is empty", "'-d': the path is empty");
    }
}
