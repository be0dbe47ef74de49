package io.morphweave.aspects.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadPerCallTest {
    private final ThreadPerCall executor = new ThreadPerCall(1);

    private <T> Future<T> submit(Callable<T> call) {
        FutureTask<T> task = new FutureTask<>(call);
        executor.execute(task);
        return task;
    }

    @Test
    void callsThatJoinOrReadDoNotHoldUpTheOneThatTheyWaitFor() throws Exception {
        Pipe pipe = Pipe.open();
        try (var source = pipe.source();
                var sink = pipe.sink()) {
            CompletableFuture<Integer> written = new CompletableFuture<>();
            Future<Integer> joined = submit(written::join);
            Future<Integer> read = submit(() -> source.read(ByteBuffer.allocate(1)));
            submit(() -> written.complete(sink.write(ByteBuffer.allocate(1))));

            assertThat(joined.get() + read.get()).isEqualTo(2);
        }
    }

    @Test
    void aCallThatComputesKeepsItsPlace() throws Exception {
        AtomicBoolean mayEnd = new AtomicBoolean();
        executor.execute(() -> {
            while (!mayEnd.get()) {
                Thread.onSpinWait();
            }
        });
        Future<Boolean> queued = submit(mayEnd::get);
        // The timer runs its steps in order, so the executor has made many checks before this one.
        Daemons.after(TimeUnit.MILLISECONDS.toNanos(200), () -> mayEnd.set(true));

        assertThat(queued.get()).isTrue();
    }
}
