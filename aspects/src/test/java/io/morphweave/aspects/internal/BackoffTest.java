package io.morphweave.aspects.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BackoffTest {
    private static final long MILLI = 1_000_000;

    @Test
    void growsUpToItsLimit() {
        Backoff backoff = new Backoff(100, 2, 500, 0);

        assertThat(IntStream.of(1, 2, 3, 4, Integer.MAX_VALUE).mapToObj(n -> backoff.nanosAfter(n, 0.7) / MILLI))
                .containsExactly(100L, 200L, 400L, 500L, 500L);
    }

    @Test
    void jitterCutsOffAtMostItsShareAlsoAtTheLimit() {
        Backoff backoff = new Backoff(100, 2, 400, 0.25);

        assertThat(backoff.nanosAfter(1, 0)).isEqualTo(100 * MILLI);
        assertThat(backoff.nanosAfter(1, 1)).isEqualTo(75 * MILLI);
        assertThat(backoff.nanosAfter(9, 0.5)).isEqualTo(350 * MILLI);
    }
}
