package io.morphweave.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** What a command printed, and how it ended. */
public record Outcome(int exitCode, String out, String err) {
    /** Asserts that the command ended with this code and without a stack trace. */
    public Outcome exitedWith(int expected) {
        assertThat(exitCode).as("exit code, after printing%n%s%s", out, err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ");
        return this;
    }

    public Outcome succeeded() {
        return exitedWith(0);
    }

    public List<String> outLines() {
        return out.lines().toList();
    }
}
