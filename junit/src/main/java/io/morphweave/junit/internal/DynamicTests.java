package io.morphweave.junit.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.hierarchical.Node;

/** Receives the invocations and dynamic tests that a node makes, on their way to the engine. */
final class DynamicTests implements Node.DynamicTestExecutor {
    private final Node.DynamicTestExecutor engine;
    private final Function<TestDescriptor, Optional<TestDescriptor>> replacement;

    /** The engine runs each test's replacement, if there is one. */
    DynamicTests(Node.DynamicTestExecutor engine, Function<TestDescriptor, Optional<TestDescriptor>> replacement) {
        this.engine = engine;
        this.replacement = replacement;
    }

    @Override
    public void execute(TestDescriptor test) {
        replacement.apply(test).ifPresent(engine::execute);
    }

    @Override
    public Future<?> execute(TestDescriptor test, EngineExecutionListener listener) {
        return replacement
                .apply(test)
                .<Future<?>>map(node -> engine.execute(node, listener))
                .orElseGet(() -> CompletableFuture.completedFuture(test));
    }

    @Override
    public void awaitFinished() throws InterruptedException {
        engine.awaitFinished();
    }

    /** Runs no test. */
    record Collector(List<TestDescriptor> tests) implements Node.DynamicTestExecutor {
        @Override
        public void execute(TestDescriptor test) {
            tests.add(test);
        }

        @Override
        public Future<?> execute(TestDescriptor test, EngineExecutionListener listener) {
            execute(test);
            return CompletableFuture.completedFuture(test);
        }

        @Override
        public void awaitFinished() {}
    }
}
