package io.morphweave.aspects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TimedTest {
    private final SimpleMeterRegistry registry = new SimpleMeterRegistry();

    @BeforeEach
    void attach() {
        Metrics.addRegistry(registry);
    }

    @AfterEach
    void detach() {
        Metrics.removeRegistry(registry);
        Metrics.globalRegistry.clear();
    }

    @Timed
    private static int twice(int n) {
        return 2 * n;
    }

    @Test
    void countsEveryCallOfRacingThreads() throws Exception {
        assertThat(Threads.race(
                        thread -> IntStream.range(0, 1000).map(TimedTest::twice).sum()))
                .containsOnly(999_000);

        Timer timer = registry.get("method.timed").timer();
        assertThat(timer.count()).isEqualTo(8000);
        assertThat(timer.getId().getTags())
                .containsExactly(
                        Tag.of("class", getClass().getName()), Tag.of("exception", "none"), Tag.of("method", "twice"));
    }

    @Test
    void goesOnAfterTheRegistryIsCleared() {
        twice(1);
        Metrics.globalRegistry.clear();
        twice(1);

        assertThat(registry.get("method.timed").timer().count()).isEqualTo(1);
    }

    @Timed(
            value = "shop.load",
            description = "Loading",
            tags = {"tier", "db"},
            percentiles = 0.9)
    void load(long[] inside) throws IOException {
        long start = System.nanoTime();
        IOException failure = new IOException() {};
        inside[0] = System.nanoTime() - start;
        throw failure;
    }

    @Test
    void timesAFailureUnderItsClass() {
        long[] inside = {0};
        long start = System.nanoTime();
        assertThatThrownBy(() -> load(inside)).isInstanceOf(IOException.class);
        long outside = System.nanoTime() - start;

        Timer timer = registry.get("shop.load")
                .tags("tier", "db", "exception", "IOException")
                .timer();
        assertThat(timer.totalTime(TimeUnit.NANOSECONDS)).isBetween((double) inside[0], (double) outside);
        assertThat(timer.getId().getDescription()).isEqualTo("Loading");
        assertThat(timer.takeSnapshot().percentileValues()).hasSize(1);
    }

    private int runs;

    @Retry(delayMillis = 0)
    @Memoize
    @Timed("stacked")
    int stacked() {
        if (++runs < 3) {
            throw new IllegalStateException();
        }
        return runs;
    }

    @Test
    void timesCallsAndNotAttemptsOrComputations() {
        assertThat(stacked() + stacked()).isEqualTo(6);

        assertThat(registry.get("stacked").timers()).singleElement().returns(2L, Timer::count);
    }

    @Timed(tags = "lonely")
    void wrong() {}

    @Test
    void namesAWrongElement() {
        assertThatThrownBy(this::wrong)
                .hasMessageEndingWith("tags is [lonely], but must be pairs of a key and a value");
    }
}
