package io.morphweave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void movesOnlyForwardAndIsErased() {
        assertThat(drawn(true)).isEqualTo("\r\033[Kweaving 500/1000 (50%)\r\033[Kweaving 1000/1000 (100%)\r\033[K");
    }

    @Test
    void isSilentOffATerminal() {
        assertThat(drawn(false)).isEmpty();
    }

    private static String drawn(boolean interactive) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), interactive, false);
        try (ProgressLine progress = new ProgressLine(terminal)) {
            progress.update(0, 0);
            IntStream.of(500, 501, 400, 1000).forEach(done -> progress.update(done, 1000));
        }
        return err.toString();
    }
}
