package io.morphweave.junit.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.engine.execution.JupiterEngineExecutionContext;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.hierarchical.Node;

/** A class with woven tests, or an invocation of one. The class itself is set up only if other tests run in it. */
final class ClassNode extends ForwardingNode {
    private final Ancestry ancestry;
    private Node<JupiterEngineExecutionContext> unwoven = new Node<>() {};

    private ClassNode(TestDescriptor original, @Nullable TestDescriptor parent, Ancestry ancestry) {
        super(original, parent);
        this.ancestry = ancestry;
    }

    static TestDescriptor replaceOutermost(TestDescriptor original) {
        return isUnwoven(original) ? original : replace(original, null, new Ancestry());
    }

    static TestDescriptor replace(TestDescriptor original, @Nullable TestDescriptor parent, Ancestry ancestry) {
        if (ancestry.invocations().isEmpty() && isUnwoven(original)) {
            return new DelegatingNode(original, parent, null);
        }
        return original.isTest() || Descriptors.isTemplateOrFactory(original)
                ? new WovenTest(original, parent, ancestry)
                : new ClassNode(original, parent, ancestry);
    }

    private static boolean isUnwoven(TestDescriptor descriptor) {
        return Descriptors.weavesOf(descriptor).stream().allMatch(Optional::isEmpty);
    }

    @Override
    TestDescriptor replaceChild(TestDescriptor child) {
        return replace(child, this, ancestry);
    }

    @Override
    public JupiterEngineExecutionContext prepare(JupiterEngineExecutionContext context) throws Exception {
        ancestry.engine().compareAndSet(null, context);
        if (runsOriginals()) {
            unwoven = nodeOf(original);
        }
        return unwoven.prepare(context);
    }

    private boolean runsOriginals() {
        return getChildren().stream()
                .anyMatch(child -> child instanceof DelegatingNode
                        || (child instanceof ClassNode nested && nested.runsOriginals()));
    }

    /** An invocation announces its tests here. A class does nothing. */
    @Override
    public JupiterEngineExecutionContext execute(JupiterEngineExecutionContext context, DynamicTestExecutor executor)
            throws Exception {
        return nodeOf(original).execute(context, executor);
    }

    @Override
    public SkipResult shouldBeSkipped(JupiterEngineExecutionContext context) throws Exception {
        return unwoven.shouldBeSkipped(context);
    }

    @Override
    public JupiterEngineExecutionContext before(JupiterEngineExecutionContext context) throws Exception {
        return unwoven.before(context);
    }

    @Override
    public void after(JupiterEngineExecutionContext context) throws Exception {
        unwoven.after(context);
    }

    @Override
    public void cleanUp(JupiterEngineExecutionContext context) throws Exception {
        unwoven.cleanUp(context);
    }
}
