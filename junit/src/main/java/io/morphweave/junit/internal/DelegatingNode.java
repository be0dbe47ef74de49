package io.morphweave.junit.internal;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.engine.execution.JupiterEngineExecutionContext;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.hierarchical.Node;

/** Runs a node in the classes that it is of: an unwoven test, or one that a copy has made and runs itself. */
final class DelegatingNode extends ForwardingNode {
    private final @Nullable WovenLoader loader;
    private final Node<JupiterEngineExecutionContext> node;

    DelegatingNode(TestDescriptor original, @Nullable TestDescriptor parent, @Nullable WovenLoader loader) {
        super(original, parent);
        this.loader = loader;
        node = nodeOf(original);
    }

    @Override
    TestDescriptor replaceChild(TestDescriptor child) {
        return new DelegatingNode(child, this, loader);
    }

    private <T> T call(Callable<T> step) throws Exception {
        return loader == null ? step.call() : loader.call(step);
    }

    @Override
    public JupiterEngineExecutionContext prepare(JupiterEngineExecutionContext context) throws Exception {
        return call(() -> node.prepare(context));
    }

    @Override
    public SkipResult shouldBeSkipped(JupiterEngineExecutionContext context) throws Exception {
        return call(() -> node.shouldBeSkipped(context));
    }

    @Override
    public JupiterEngineExecutionContext before(JupiterEngineExecutionContext context) throws Exception {
        return call(() -> node.before(context));
    }

    @Override
    public JupiterEngineExecutionContext execute(JupiterEngineExecutionContext context, DynamicTestExecutor executor)
            throws Exception {
        return call(() -> node.execute(context, new DynamicTests(executor, test -> Optional.of(replaceChild(test)))));
    }

    @Override
    public void after(JupiterEngineExecutionContext context) throws Exception {
        call(() -> {
            node.after(context);
            return context;
        });
    }

    @Override
    public void cleanUp(JupiterEngineExecutionContext context) throws Exception {
        call(() -> {
            node.cleanUp(context);
            return context;
        });
    }

    @Override
    public void nodeSkipped(JupiterEngineExecutionContext context, TestDescriptor descriptor, SkipResult result) {
        node.nodeSkipped(context, original, result);
    }

    @Override
    public void nodeFinished(
            JupiterEngineExecutionContext context, TestDescriptor descriptor, TestExecutionResult result) {
        node.nodeFinished(context, original, result);
    }
}
