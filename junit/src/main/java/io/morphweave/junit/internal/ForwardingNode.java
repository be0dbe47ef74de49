package io.morphweave.junit.internal;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.engine.execution.JupiterEngineExecutionContext;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.hierarchical.ExclusiveResource;
import org.junit.platform.engine.support.hierarchical.Node;

/** Stands for one of Jupiter's nodes when the tests run, with its id, its name and its locks. */
abstract class ForwardingNode implements TestDescriptor, Node<JupiterEngineExecutionContext> {
    final TestDescriptor original;
    private final Map<TestDescriptor, TestDescriptor> children = new ConcurrentHashMap<>();

    /** The engine looks along the parents for locks. Null below the root, which is not replaced. */
    private final @Nullable TestDescriptor parent;

    ForwardingNode(TestDescriptor original, @Nullable TestDescriptor parent) {
        this.parent = parent;
        this.original = original;
    }

    @SuppressWarnings("unchecked") // Each of Jupiter's descriptors is such a node.
    static Node<JupiterEngineExecutionContext> nodeOf(TestDescriptor descriptor) {
        return (Node<JupiterEngineExecutionContext>) descriptor;
    }

    /** What runs in the place of one of the original's children. */
    abstract TestDescriptor replaceChild(TestDescriptor child);

    @Override
    public Set<? extends TestDescriptor> getChildren() {
        Set<TestDescriptor> replaced = new LinkedHashSet<>();
        original.getChildren().forEach(child -> replaced.add(children.computeIfAbsent(child, this::replaceChild)));
        return replaced;
    }

    /** Filters and the test plan see the originals, and may remove them. */
    @Override
    public void accept(Visitor visitor) {
        Optional<TestDescriptor> root = getParent();
        original.accept(visitor);
        if (getParent().isEmpty()) {
            root.ifPresent(former -> former.removeChild(this));
        }
    }

    @Override
    public UniqueId getUniqueId() {
        return original.getUniqueId();
    }

    @Override
    public String getDisplayName() {
        return original.getDisplayName();
    }

    @Override
    public String getLegacyReportingName() {
        return original.getLegacyReportingName();
    }

    @Override
    public Set<TestTag> getTags() {
        return original.getTags();
    }

    @Override
    public Optional<TestSource> getSource() {
        return original.getSource();
    }

    @Override
    public Type getType() {
        return original.getType();
    }

    @Override
    public boolean mayRegisterTests() {
        return original.mayRegisterTests();
    }

    @Override
    public Optional<TestDescriptor> getParent() {
        return parent != null ? Optional.of(parent) : original.getParent();
    }

    @Override
    public void setParent(@Nullable TestDescriptor parent) {
        original.setParent(parent);
    }

    @Override
    public void addChild(TestDescriptor child) {
        original.addChild(child);
    }

    @Override
    public void removeChild(TestDescriptor child) {
        original.removeChild(child);
    }

    @Override
    public void removeFromHierarchy() {
        original.removeFromHierarchy();
    }

    @Override
    public Optional<? extends TestDescriptor> findByUniqueId(UniqueId id) {
        return original.findByUniqueId(id);
    }

    @Override
    public Set<ExclusiveResource> getExclusiveResources() {
        return nodeOf(original).getExclusiveResources();
    }

    @Override
    public ExecutionMode getExecutionMode() {
        return nodeOf(original).getExecutionMode();
    }
}
