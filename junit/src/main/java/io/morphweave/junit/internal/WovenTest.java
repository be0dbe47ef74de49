package io.morphweave.junit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.engine.execution.JupiterEngineExecutionContext;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.hierarchical.OpenTest4JAwareThrowableCollector;
import org.junit.platform.engine.support.hierarchical.ThrowableCollector;

/** Runs a test method, a class template or one invocation in a {@link Copy}, and nothing of the original. */
final class WovenTest extends ForwardingNode {
    private final Ancestry ancestry;
    private @Nullable Copy copy;
    private boolean hasRunInCopy;

    WovenTest(TestDescriptor original, @Nullable TestDescriptor parent, Ancestry ancestry) {
        super(original, parent);
        this.ancestry = ancestry;
    }

    /** Only a class template has children, and only until it is pruned. */
    @Override
    TestDescriptor replaceChild(TestDescriptor child) {
        return child;
    }

    @Override
    public JupiterEngineExecutionContext prepare(JupiterEngineExecutionContext context) {
        ancestry.engine().compareAndSet(null, context);
        return context;
    }

    /** Conditions may need what the class's set-up has made, so that runs here. */
    @Override
    public SkipResult shouldBeSkipped(JupiterEngineExecutionContext context) throws Exception {
        try {
            copy = new Copy(original, Objects.requireNonNull(ancestry.engine().get()));
        } catch (ExtensionConfigurationException | LinkageError cannotWeave) {
            Optional<Disabled> disabled = Descriptors.nearest(original, Disabled.class);
            if (disabled.isEmpty()) {
                throw cannotWeave;
            }
            return SkipResult.skip(disabled.get().value());
        }
        return copy.descendTo(getUniqueId(), ancestry.invocations());
    }

    @Override
    public JupiterEngineExecutionContext before(JupiterEngineExecutionContext context) throws Exception {
        return Objects.requireNonNull(copy).begin();
    }

    @Override
    public JupiterEngineExecutionContext execute(JupiterEngineExecutionContext context, DynamicTestExecutor executor)
            throws Exception {
        Copy running = Objects.requireNonNull(copy);
        List<TestDescriptor> later = new ArrayList<>();
        ThrowableCollector problems = new OpenTest4JAwareThrowableCollector();
        problems.execute(() -> running.execute(new DynamicTests(executor, test -> place(test, running, later))));
        executor.awaitFinished();
        // No class is set up twice at once.
        problems.execute(() -> cleanUp(context));
        later.forEach(executor::execute);
        problems.assertEmpty();
        return context;
    }

    /** The node that runs a test in the copy that made it, or none if it can have a copy of its own later. */
    private Optional<TestDescriptor> place(TestDescriptor test, Copy running, List<TestDescriptor> later) {
        Optional<TemplateInvocation> invocation =
                test.isTest() && !hasRunInCopy ? Optional.empty() : TemplateInvocation.of(test);
        if (invocation.isPresent()) {
            later.add(ClassNode.replace(test, this, ancestry.with(getUniqueId(), invocation.get())));
            return Optional.empty();
        }
        if (Descriptors.weavesOf(original).size() > 1) {
            throw new ExtensionConfigurationException("@Weave must be the same for all tests of " + getDisplayName()
                    + ", since they share arguments that are not plain values");
        }
        hasRunInCopy = true;
        return Optional.of(new DelegatingNode(test, this, running.loader()));
    }

    @Override
    public void cleanUp(JupiterEngineExecutionContext context) throws Exception {
        Copy ended = copy;
        // The tree lives as long as the run, and must not keep each test's classes.
        copy = null;
        if (ended != null) {
            ended.close();
        }
    }
}
