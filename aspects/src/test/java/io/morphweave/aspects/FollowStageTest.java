package io.morphweave.aspects;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FollowStageTest {
    private static final Logger LOGGER = Logger.getLogger(FollowStageTest.class.getName());

    private final SimpleMeterRegistry registry = new SimpleMeterRegistry();
    private final List<String> lines = new CopyOnWriteArrayList<>();
    private final BlockingQueue<CompletableFuture<String>> attempts = new LinkedBlockingQueue<>();
    private final AtomicInteger runs = new AtomicInteger();

    @BeforeEach
    void listen() {
        Metrics.addRegistry(registry);
        // A line whose source is not this class is lost, and so fails the test.
        LOGGER.setFilter(
                record -> getClass().getName().equals(record.getSourceClassName()) && !lines.add(record.getMessage()));
    }

    @AfterEach
    void stop() {
        Metrics.removeRegistry(registry);
        Metrics.globalRegistry.clear();
        LOGGER.setFilter(null);
    }

    private CompletableFuture<String> attempt() {
        CompletableFuture<String> attempt = new CompletableFuture<>();
        runs.incrementAndGet();
        attempts.add(attempt);
        return attempt;
    }

    private long timed(String exception) {
        return registry.find("followed").tag("exception", exception).timers().stream()
                .mapToLong(timer -> timer.count())
                .sum();
    }

    @Retry(followStage = true, delayMillis = 0, on = IOException.class, except = FileNotFoundException.class)
    CompletionStage<String> retried(Callable<CompletionStage<String>> body) throws Exception {
        return body.call();
    }

    @Test
    void retriesThrownAndWrappedFailuresAlike() throws Exception {
        CompletionStage<String> result = retried(() -> switch (runs.incrementAndGet()) {
            case 1 -> throw new IOException();
            case 2 -> CompletableFuture.<String>failedStage(new IOException()).thenApply(it -> it);
            default -> completedFuture("third");
        });

        assertThat(result.toCompletableFuture().join()).isEqualTo("third");
    }

    @Test
    void endsWithTheLastFailure() throws Exception {
        CompletionStage<String> result = retried(() -> failedFuture(new IOException("" + runs.incrementAndGet())));

        assertThatThrownBy(result.toCompletableFuture()::join).cause().hasMessage("3");
    }

    @Test
    void doesNotRetryWhatIsExcepted() throws Exception {
        CompletionStage<String> result = retried(() -> attempt().thenApply(it -> it));
        attempts.take().completeExceptionally(new FileNotFoundException());

        assertThat(result).isCompletedExceptionally();
        assertThatThrownBy(() -> retried(() -> {
                    throw new FileNotFoundException();
                }))
                .isInstanceOf(FileNotFoundException.class);
    }

    @Logged(followStage = true)
    @Timed(value = "followed", followStage = true)
    @Retry(followStage = true, delayMillis = 3_600_000, maxDelayMillis = 3_600_000)
    CompletableFuture<String> patient() {
        return attempt();
    }

    @Test
    void aCancellationReachesTheAttemptAndIsNotRetried() throws Exception {
        patient().cancel(true);
        assertThat(attempts.take()).isCancelled();

        CompletableFuture<String> second = patient();
        attempts.take().cancel(true);
        assertThat(second).isCancelled();
        assertThat(timed("CancellationException")).isEqualTo(2);
    }

    @Test
    void aPauseBlocksNoThreadAndACancellationEndsIt() throws Exception {
        FollowStageTest service = new FollowStageTest();
        CompletableFuture<String> result = service.patient();
        service.attempts.take().completeExceptionally(new IOException());
        assertThat(result).isNotDone();

        result.cancel(true);
        WeakReference<Object> held = new WeakReference<>(service);
        service = null;
        assertThat(Threads.isCollected(held)).isTrue();
    }

    @Retry(followStage = true, delayMillis = 0)
    synchronized CompletableFuture<List<Object>> locked() {
        return runs.incrementAndGet() < 2
                ? failedFuture(new IOException())
                : completedFuture(
                        List.of(Thread.holdsLock(this), Thread.currentThread().getContextClassLoader()));
    }

    @Test
    void laterAttemptsHaveTheLockAndTheCallersLoader() throws Exception {
        ClassLoader loader = new ClassLoader() {};

        assertThat(Threads.start(() -> {
                            Thread.currentThread().setContextClassLoader(loader);
                            return locked().join();
                        })
                        .result())
                .containsExactly(true, loader);
    }

    @Retry(followStage = true, delayMillis = 0)
    @Memoize
    @Timed(value = "followed", followStage = true)
    @Logged(followStage = true)
    CompletableFuture<String> stacked(int key) {
        return attempt();
    }

    @Test
    void callersShareTheAttemptsAndEachCallIsSeenToItsEnd() throws Exception {
        CompletableFuture<String> impatient = stacked(1);
        CompletableFuture<String> result = stacked(1);
        impatient.cancel(true);
        attempts.take().completeExceptionally(new IOException());
        CompletableFuture<String> second = attempts.take();
        assertThat(timed("none")).isZero();
        second.complete("tea");

        assertThat(List.of(result.join(), stacked(1).join())).containsOnly("tea");
        assertThat(List.of((long) runs.get(), timed("none"), timed("CancellationException")))
                .containsExactly(2L, 2L, 1L);
        assertThat(lines)
                .containsExactly(
                        "stacked(1)",
                        "stacked(1)",
                        "stacked(1) threw java.util.concurrent.CancellationException",
                        "stacked returned tea",
                        "stacked(1)",
                        "stacked returned tea");
    }

    @Timed(value = "followed", followStage = true)
    @Logged(followStage = true)
    static <T extends CompletionStage<String>> T watched(T stage) {
        return stage;
    }

    @Test
    void namesTheFailureInsideACompletionExceptionAndKeepsTheClassOfAStage() {
        var source = new CompletableFuture<String>() {};
        assertThat(watched(source)).isSameAs(source);
        watched(source.thenApply(it -> it));
        watched(source.minimalCompletionStage());
        source.completeExceptionally(new IOException("down"));

        assertThat(timed("IOException")).isEqualTo(3);
        assertThat(lines)
                .filteredOn(line -> line.endsWith("threw java.io.IOException: down"))
                .hasSize(3);
    }

    @Timed("followed")
    @Retry(delayMillis = 0)
    CompletableFuture<String> unfollowed() {
        return attempt();
    }

    @Test
    void isOffByDefault() throws Exception {
        assertThat(unfollowed()).isSameAs(attempts.take());
        assertThat(timed("none")).isEqualTo(1);
    }

    @Retry(followStage = true)
    static void retriedVoid() {}

    @Retry(followStage = true)
    static <T extends CompletionStage<String>> T same(T stage) {
        return stage;
    }

    @Logged(level = System.Logger.Level.OFF)
    @Retry(followStage = true)
    static CompletionStage<String> same(String value) {
        return completedFuture(value);
    }

    @Test
    void refusesToRetryForATypeVariableButNotForItsOverload() {
        assertThatThrownBy(() -> same(new CompletableFuture<String>() {}))
                .hasMessageEndingWith("the result type is T, but must be CompletionStage or CompletableFuture");
        assertThat(same("tea")).isCompletedWithValue("tea");
    }

    @Timed(followStage = true)
    int timedInt() {
        return runs.incrementAndGet();
    }

    @Logged(followStage = true)
    Object loggedObject() {
        return attempt();
    }

    @Test
    void refusesAResultTypeThatItCannotFollow() {
        assertThatThrownBy(FollowStageTest::retriedVoid)
                .hasMessageEndingWith(
                        ".retriedVoid: with followStage, the result type is void, but must be CompletionStage or CompletableFuture");
        assertThatThrownBy(this::timedInt).hasMessageEndingWith("is int, but must be a CompletionStage");
        assertThatThrownBy(this::loggedObject).hasMessageStartingWith("@Logged on ");
        assertThat(runs).hasValue(0);
    }
}
