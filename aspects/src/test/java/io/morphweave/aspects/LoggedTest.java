package io.morphweave.aspects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LoggedTest {
    private static final Logger LOGGER = Logger.getLogger(LoggedTest.class.getName());

    private final List<LogRecord> records = new CopyOnWriteArrayList<>();

    @BeforeEach
    void listen() {
        LOGGER.setFilter(record -> {
            // The source is inferred from the stack, at the first request.
            record.getSourceClassName();
            return !records.add(record);
        });
    }

    @AfterEach
    void stop() {
        LOGGER.setFilter(null);
    }

    private List<String> lines() {
        return records.stream().map(it -> it.getLevel() + " " + it.getMessage()).toList();
    }

    @Logged
    private static int count(String label, int... values) {
        return values.length;
    }

    @Logged
    void take(Object value) {}

    @Test
    void logsTheCallAndTheResultAsComingFromTheClass() {
        count("it's {0}", 4, 5);
        take(null);

        assertThat(lines())
                .containsExactly(
                        "INFO count(it's {0}, [4, 5])",
                        "INFO count returned 2", "INFO take(null)", "INFO take returned");
        assertThat(records).extracting(LogRecord::getSourceClassName).containsOnly(LoggedTest.class.getName());
    }

    @Test
    void losesNoCallOfRacingThreads() throws Exception {
        Threads.race(thread -> count("t" + thread));

        assertThat(Collections.frequency(lines(), "INFO count returned 0")).isEqualTo(8);
        assertThat(lines().stream().distinct()).hasSize(9);
    }

    @Logged(level = Level.DEBUG)
    @Retry(delayMillis = 0)
    void fails(Object argument, IOException failure) throws IOException {
        throw failure;
    }

    @Test
    void logsAFailureOnceAtItsOwnLevel() {
        IOException failure = new IOException("down");

        assertThatThrownBy(() -> fails(1, failure)).isSameAs(failure);

        assertThat(lines())
                .containsExactly("WARNING fails(1, java.io.IOException: down) threw java.io.IOException: down");
        assertThat(records.get(0).getThrown()).isSameAs(failure);
    }

    @Logged(arguments = false, result = false)
    String signIn(String password) {
        return "token";
    }

    @Test
    void keepsSecrets() {
        signIn("secret");

        assertThat(lines()).containsExactly("INFO signIn(...)", "INFO signIn returned");
    }

    @Test
    void noValueBreaksTheCallOrTheLine() {
        Object[] cycle = {null};
        cycle[0] = cycle;
        take("a\nINFO forged");
        take(cycle);
        take(new Object() {
            @Override
            public String toString() {
                take(this);
                throw new IllegalStateException();
            }
        });

        assertThat(lines()).hasSize(6);
        assertThat(lines().get(0)).isEqualTo("INFO take(a\\nINFO forged)");
        assertThat(lines().get(2)).isEqualTo("INFO take(" + "[".repeat(1000) + "...)");
        assertThat(lines().get(4)).endsWith(".toString() threw java.lang.IllegalStateException>)");
    }
}
