package io.morphweave.aspects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.morphweave.aspects.Threads.Running;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RetryTest {
    private final AtomicInteger runs = new AtomicInteger();

    @Retry(attempts = 4, delayMillis = 0)
    private static int succeedsAt(int attempt, AtomicInteger runs) throws IOException {
        if (runs.incrementAndGet() < attempt) {
            throw new IOException("attempt " + runs);
        }
        return runs.get();
    }

    @Test
    void stopsAtTheFirstSuccessOrThrowsTheLastFailure() throws IOException {
        assertThat(succeedsAt(3, runs)).isEqualTo(3);
        assertThatThrownBy(() -> succeedsAt(5, new AtomicInteger()))
                .isExactlyInstanceOf(IOException.class)
                .hasMessage("attempt 4");
    }

    @Test
    void eachCallCountsItsOwnAttempts() throws Exception {
        assertThat(Threads.race(thread -> IntStream.range(0, 100)
                        .filter(call -> catchThrowable(() -> succeedsAt(4, new AtomicInteger())) == null)
                        .count()))
                .containsOnly(100L);
    }

    @Retry(delayMillis = 0)
    void anything(Supplier<Throwable> failure) throws Throwable {
        runs.incrementAndGet();
        throw failure.get();
    }

    @Retry(delayMillis = 0, on = IOException.class, except = FileNotFoundException.class)
    void picky(Throwable failure) throws Throwable {
        runs.incrementAndGet();
        throw failure;
    }

    private int attemptsOfAnything(Throwable failure) {
        assertThatThrownBy(() -> anything(() -> failure)).isSameAs(failure);
        return runs.getAndSet(0);
    }

    private int attemptsOfPicky(Throwable failure) {
        assertThatThrownBy(() -> picky(failure)).isSameAs(failure);
        return runs.getAndSet(0);
    }

    @Test
    void retriesOnlyTheChosenFailures() {
        assertThat(attemptsOfAnything(new IllegalStateException())).isEqualTo(3);
        assertThat(attemptsOfAnything(new LinkageError())).isEqualTo(1);
        assertThat(attemptsOfPicky(new SocketTimeoutException())).isEqualTo(3);
        assertThat(attemptsOfPicky(new FileNotFoundException())).isEqualTo(1);
        assertThat(attemptsOfPicky(new IllegalStateException())).isEqualTo(1);
    }

    @Test
    void neverRetriesAnInterruption() {
        assertThat(List.of(
                        new InterruptedException(),
                        new InterruptedIOException(),
                        new ClosedByInterruptException(),
                        new IllegalStateException(new InterruptedException())))
                .allMatch(failure -> attemptsOfAnything(failure) == 1);
    }

    @Test
    void anInterruptedThreadMakesOneAttempt() {
        Thread.currentThread().interrupt();

        assertThat(attemptsOfAnything(new IOException())).isEqualTo(1);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Retry(delayMillis = Long.MAX_VALUE, maxDelayMillis = Long.MAX_VALUE)
    void patient() throws IOException {
        throw new IOException("attempt " + runs.incrementAndGet());
    }

    @Test
    void anInterruptEndsAPause() throws Exception {
        Running<String> caller = Threads.start(
                        () -> catchThrowable(this::patient).getMessage() + " " + Thread.interrupted())
                .paused();
        caller.thread().interrupt();

        assertThat(caller.result()).isEqualTo("attempt 1 true");
    }

    @Retry(jitter = 2)
    void wrong() {}

    @Test
    void namesAWrongElement() {
        assertThatThrownBy(this::wrong)
                .hasMessage("@Retry on io.morphweave.aspects.RetryTest.wrong: jitter is 2.0, but must be from 0 to 1");
    }
}
