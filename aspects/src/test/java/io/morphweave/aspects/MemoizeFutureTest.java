package io.morphweave.aspects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MemoizeFutureTest {
    private final List<CompletableFuture<String>> sources = new ArrayList<>();

    static class Stateless extends CompletableFuture<String> {}

    static class Labelled<T> extends CompletableFuture<T> {
        final String label = "own";

        @Override
        public <U> CompletableFuture<U> newIncompleteFuture() {
            return new Labelled<>();
        }
    }

    private <F extends CompletableFuture<String>> F noted(F source) {
        sources.add(source);
        return source;
    }

    @Memoize
    CompletableFuture<String> plain() {
        return noted(new CompletableFuture<>());
    }

    @Memoize
    CompletionStage<String> stage() {
        return noted(new Stateless());
    }

    @Memoize
    Future<String> future() {
        return noted(new CompletableFuture<>());
    }

    @Memoize
    Object object() {
        return noted(new Stateless());
    }

    @Memoize
    Labelled<String> subclass() {
        return noted(new Labelled<>());
    }

    @Memoize
    <T> T variable(Class<T> type) {
        return type.cast(noted(new Labelled<>()));
    }

    @SuppressWarnings("unchecked")
    private CompletableFuture<String> call(String declared) {
        return switch (declared) {
            case "plain" -> plain();
            case "stage" -> stage().toCompletableFuture();
            case "future" -> (CompletableFuture<String>) future();
            case "object" -> (Stateless) object();
            case "subclass" -> subclass();
            default -> variable(Labelled.class);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "stage", "future", "object", "subclass", "variable"})
    void whatOneCallerDoesReachesNoOther(String declared) {
        CompletableFuture<String> first = call(declared);
        CompletableFuture<String> patient = call(declared);
        first.cancel(true);
        call(declared).complete("mine");
        sources.get(0).complete("shared");
        call(declared).obtrudeValue("mine");

        assertThat(List.of(patient.join(), call(declared).join())).containsOnly("shared");
        assertThat(sources).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noHandlerGetsTheFailedFutureAgain(boolean cancels) {
        Throwable failure = cancels ? new CancellationException() : new IOException();
        CompletableFuture<Throwable> seen = plain().handle((value, thrown) -> thrown);
        // The last handler runs first.
        CompletableFuture<CompletableFuture<String>> again = sources.get(0).handle((value, thrown) -> plain());
        sources.get(0).completeExceptionally(failure);
        sources.get(1).complete("fresh");

        assertThat(List.of(again.join().join(), plain().join())).containsOnly("fresh");
        assertThat(seen.join()).matches(it -> it == failure || (cancels && it.getCause() == failure));
    }

    @Memoize
    CompletionStage<String> minimal() {
        return noted(new CompletableFuture<String>()).minimalCompletionStage();
    }

    @Test
    void aMinimalStageIsKeptUntilItFails() {
        minimal().toCompletableFuture().cancel(true);
        minimal().exceptionallyCompose(failure -> minimal());
        assertThat(sources).hasSize(1);

        sources.get(0).completeExceptionally(new IOException());
        assertThat(sources).hasSize(2);
    }

    private final List<FutureTask<String>> tasks = new ArrayList<>();

    @Memoize
    Future<String> submitted() {
        return newTask();
    }

    @Memoize
    FutureTask<String> task() {
        return newTask();
    }

    private FutureTask<String> newTask() {
        tasks.add(new FutureTask<>(() -> "done"));
        return tasks.get(tasks.size() - 1);
    }

    @Test
    void aFutureThatIsNoStageIsSharedThroughViews() throws Exception {
        Future<String> first = submitted();
        Future<String> second = submitted();
        Threads.Running<String> waiting = Threads.<String>start(first::get).paused();
        first.cancel(true);
        assertThatThrownBy(waiting::result).hasCauseInstanceOf(CancellationException.class);
        tasks.get(0).run();

        assertThat(List.of(second.get(), submitted().get())).containsOnly("done");
        assertThat(tasks).hasSize(1);
    }

    @Test
    void aCancelledTaskIsNotHandedOutAgain() {
        submitted();
        tasks.get(0).cancel(false);

        assertThat(submitted().isCancelled()).isFalse();
    }

    @Test
    void aTaskThatCannotBeCopiedIsSharedOnlyOnceItHasSucceeded() {
        FutureTask<String> first = task();
        FutureTask<String> second = task();
        second.run();

        assertThat(task()).isSameAs(second).isNotSameAs(first);
    }

    static class Stateful extends CompletableFuture<String> {
        int state;
    }

    @Memoize
    Stateful stateful() {
        return new Stateful();
    }

    @Test
    void aStageThatCannotBeCopiedIsNotKept() {
        stateful().complete("mine");

        assertThat(stateful()).isNotDone();
    }
}
