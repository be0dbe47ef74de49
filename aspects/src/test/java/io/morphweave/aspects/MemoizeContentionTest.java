package io.morphweave.aspects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.aspects.Threads.Running;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MemoizeContentionTest {
    private static final long FOR_EVER = Long.MAX_VALUE;

    private final AtomicInteger runs = new AtomicInteger();
    private final CountDownLatch begun = new CountDownLatch(1);
    private final CountDownLatch mayEnd = new CountDownLatch(1);

    @Memoize(maxWaitMillis = FOR_EVER)
    Object fresh(int key) {
        runs.incrementAndGet();
        Thread.yield();
        return new Object();
    }

    @Test
    void racingThreadsShareOneComputationForEachKey() throws Exception {
        List<List<Object>> seen = Threads.race(
                thread -> IntStream.range(0, 2000).mapToObj(this::fresh).toList());

        assertThat(seen).containsOnly(seen.get(0));
        assertThat(runs).hasValue(2000);
    }

    @Memoize(maxWaitMillis = FOR_EVER)
    long routes(int across, int down) {
        runs.incrementAndGet();
        return across == 0 || down == 0 ? 1 : routes(across - 1, down) + routes(across, down - 1);
    }

    @Test
    void racingRecursionsComputeEachValueOnce() throws Exception {
        assertThat(Threads.race(thread -> routes(30, 30))).containsOnly(118264581564861424L);
        assertThat(runs).hasValue(31 * 31 - 1);
    }

    /** The first run waits to be let go. */
    private int held(boolean fails) throws Exception {
        int run = runs.incrementAndGet();
        if (run == 1) {
            begun.countDown();
            mayEnd.await();
            if (fails) {
                throw new IOException("first");
            }
        }
        return run;
    }

    @Memoize(maximumSize = 0, maxWaitMillis = FOR_EVER)
    int unkept(String key) throws Exception {
        return held(key.equals("fails"));
    }

    private Running<Integer> holding(String key) throws InterruptedException {
        Running<Integer> first = Threads.start(() -> unkept(key));
        begun.await();
        return first;
    }

    @Test
    void aWaitingThreadGetsEvenAResultThatTheCacheDrops() throws Exception {
        Running<Integer> first = holding("a");
        Running<Integer> second = Threads.start(() -> unkept("a")).paused();
        assertThat(unkept("another key")).isEqualTo(2);
        mayEnd.countDown();

        assertThat(List.of(first.result(), second.result())).containsExactly(1, 1);
    }

    @Test
    void aWaitingThreadDoesNotShareAFailure() throws Exception {
        Running<Integer> first = holding("fails");
        Running<Integer> second = Threads.start(() -> unkept("fails")).paused();
        mayEnd.countDown();

        assertThatThrownBy(first::result).hasCauseInstanceOf(IOException.class);
        assertThat(second.result()).isEqualTo(2);
    }

    @Test
    void anInterruptedThreadStopsWaitingAndStaysInterrupted() throws Exception {
        holding("a");
        Running<String> second =
                Threads.start(() -> unkept("a") + " " + Thread.interrupted()).paused();
        second.thread().interrupt();

        assertThat(second.result()).isEqualTo("2 true");
        mayEnd.countDown();
    }

    @Memoize(maxWaitMillis = 1)
    int impatient() throws Exception {
        return held(false);
    }

    @Test
    void aWaitThatTheJvmCannotSeeEndsAtTheLimit() throws Exception {
        Threads.start(this::impatient);
        begun.await();

        assertThat(impatient()).isEqualTo(2);
        mayEnd.countDown();
    }

    @Memoize(maxWaitMillis = FOR_EVER)
    String locking() {
        begun.countDown();
        synchronized (this) {
            return "done";
        }
    }

    @Test
    void aComputationMayNeedTheLockOfAWaitingThread() throws Exception {
        Running<String> other;
        synchronized (this) {
            other = Threads.start(this::locking);
            begun.await();
            assertThat(locking()).isEqualTo("done");
        }
        assertThat(other.result()).isEqualTo("done");
    }

    private final CyclicBarrier bothInside = new CyclicBarrier(2);

    @Memoize(maxWaitMillis = FOR_EVER)
    String crossing(boolean side) throws Exception {
        if (runs.incrementAndGet() > 2) {
            return "done";
        }
        bothInside.await();
        return crossing(!side);
    }

    @Test
    void twoComputationsMayNeedEachOther() throws Exception {
        Running<String> other = Threads.start(() -> crossing(true));

        assertThat(List.of(crossing(false), other.result())).containsOnly("done");
    }

    @Memoize(maxWaitMillis = FOR_EVER)
    String joining(ForkJoinPool pool) {
        return runs.incrementAndGet() > 1
                ? "done"
                : pool.submit(() -> joining(pool)).join();
    }

    @Test
    void aComputationMayJoinTheTaskOfAWaitingWorker() {
        ForkJoinPool pool = new ForkJoinPool(1);

        assertThat(joining(pool)).isEqualTo("done");
        pool.shutdown();
    }

    @Memoize(maxWaitMillis = FOR_EVER)
    int depth(int n) {
        return n == 0 ? 0 : depth(n - 1) + 1;
    }

    @Test
    void anotherThreadCanUseTheCacheAfterAStackOverflow() throws Exception {
        depth(50);
        assertThatThrownBy(() -> depth(100_000)).isInstanceOf(StackOverflowError.class);

        assertThat(Threads.start(() -> IntStream.rangeClosed(0, 100_000)
                                .map(this::depth)
                                .max())
                        .result())
                .hasValue(100_000);
    }
}
