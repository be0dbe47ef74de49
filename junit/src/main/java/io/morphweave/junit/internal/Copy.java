package io.morphweave.junit.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.engine.execution.JupiterEngineExecutionContext;
import org.junit.jupiter.engine.extension.MutableExtensionRegistry;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.hierarchical.Node;
import org.junit.platform.engine.support.hierarchical.OpenTest4JAwareThrowableCollector;
import org.junit.platform.engine.support.hierarchical.ThrowableCollector;

/**
 * A test's classes in a loader of their own. Takes Jupiter's nodes for them through their life cycle, from the outermost
 * class down to the test, below the running engine: its stores, settings and listeners are theirs.
 */
final class Copy {
    private final WovenLoader loader;
    private final JupiterEngineExecutionContext engine;
    private final Deque<Entered> entered = new ArrayDeque<>();
    private TestDescriptor current;
    private JupiterEngineExecutionContext context;

    /** A node that is prepared, and what has become of it. */
    private static final class Entered {
        final TestDescriptor descriptor;
        final ThrowableCollector problems = new OpenTest4JAwareThrowableCollector();
        JupiterEngineExecutionContext context;
        Node.SkipResult skip = Node.SkipResult.doNotSkip();
        boolean hasBegun;

        Entered(TestDescriptor descriptor, JupiterEngineExecutionContext context) {
            this.descriptor = descriptor;
            this.context = context;
        }

        Node<JupiterEngineExecutionContext> node() {
            return ForwardingNode.nodeOf(descriptor);
        }

        void leave() {
            if (hasBegun) {
                problems.execute(() -> node().after(context));
            }
            problems.execute(() -> node().cleanUp(context));
            if (skip.isSkipped()) {
                node().nodeSkipped(context, descriptor, skip);
            } else {
                node().nodeFinished(context, descriptor, problems.toTestExecutionResult());
            }
        }
    }

    Copy(TestDescriptor original, JupiterEngineExecutionContext engine) throws Exception {
        this.engine = engine;
        loader = CopyDiscovery.loaderFor(original, engine.getExtensionContext());
        current = loader.call(() -> CopyDiscovery.discover(original, loader, engine.getExtensionContext()));
        context = loader.call(this::withOwnExtensions);
    }

    /** An auto-detected extension among the project's classes has to be the copy's, or it would not know the test's types. */
    private JupiterEngineExecutionContext withOwnExtensions() {
        if (engine.getExtensionRegistry().getExtensions(Extension.class).stream()
                .noneMatch(extension -> loader.copies(extension.getClass()))) {
            return engine;
        }
        return engine.extend()
                .withExtensionRegistry(
                        MutableExtensionRegistry.createRegistryWithDefaultExtensions(engine.getConfiguration()))
                .build();
    }

    WovenLoader loader() {
        return loader;
    }

    /** Sets up the nodes above the given one and prepares that one, unless a condition skips one of them. */
    Node.SkipResult descendTo(UniqueId id, Map<UniqueId, TemplateInvocation> invocations) throws Exception {
        Node.SkipResult skip = Node.SkipResult.doNotSkip();
        while (!skip.isSkipped() && !current.getUniqueId().equals(id)) {
            List<TestDescriptor> children = new ArrayList<>(current.getChildren());
            if (!entered.isEmpty()) {
                begin();
            }
            TemplateInvocation invocation = invocations.get(current.getUniqueId());
            if (invocation != null) {
                step(() -> entered.element()
                        .node()
                        .execute(invocation.provideTo(context, loader), new DynamicTests.Collector(children)));
            }
            skip = enter(children.stream()
                    .filter(child -> id.hasPrefix(child.getUniqueId()))
                    .findFirst()
                    .orElseThrow(() ->
                            new ExtensionConfigurationException("@Weave finds no " + id + " among the woven classes")));
        }
        return skip;
    }

    private Node.SkipResult enter(TestDescriptor child) throws Exception {
        current = child;
        context = loader.call(() -> ForwardingNode.nodeOf(child).prepare(context));
        Entered top = new Entered(child, context);
        entered.push(top);
        top.skip = step(() -> top.node().shouldBeSkipped(context));
        return top.skip;
    }

    JupiterEngineExecutionContext begin() throws Exception {
        Entered top = entered.element();
        top.hasBegun = true;
        context = step(() -> top.node().before(context));
        top.context = context;
        return context;
    }

    void execute(Node.DynamicTestExecutor executor) throws Exception {
        step(() -> entered.element().node().execute(context, executor));
    }

    private <T> T step(Callable<T> step) throws Exception {
        try {
            return loader.call(step);
        } catch (Exception | Error thrown) {
            entered.element().problems.execute(() -> {
                throw thrown;
            });
            throw thrown;
        }
    }

    /** Tears down what was set up, and throws what went wrong in any of it. */
    void close() throws Exception {
        ThrowableCollector problems = new OpenTest4JAwareThrowableCollector();
        loader.call(() -> {
            while (!entered.isEmpty()) {
                Entered top = entered.pop();
                top.leave();
                problems.execute(top.problems::assertEmpty);
            }
            // No other test could find these, or cast them to its own classes.
            for (Object value : JupiterInternals.removeValuesOf(loader, engine.getExtensionContext())) {
                problems.execute(() -> close(value));
            }
            problems.assertEmpty();
            return problems;
        });
    }

    @SuppressWarnings("deprecation") // JUnit before 5.13 closes nothing else.
    private static void close(Object value) throws Throwable {
        if (value instanceof AutoCloseable resource) {
            resource.close();
        } else if (value instanceof ExtensionContext.Store.CloseableResource resource) {
            resource.close();
        }
    }
}
