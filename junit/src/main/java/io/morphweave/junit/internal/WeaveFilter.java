package io.morphweave.junit.internal;

import java.util.List;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.launcher.PostDiscoveryFilter;

/**
 * Puts nodes that run woven copies in the place of the tests that Jupiter has discovered. It excludes nothing: a filter is
 * the one service that every launcher hands the tree of tests without being configured to.
 */
public final class WeaveFilter implements PostDiscoveryFilter {
    @Override
    public FilterResult apply(TestDescriptor descriptor) {
        if (Descriptors.isJupiter(descriptor)) {
            // All are added again, which keeps their order.
            for (TestDescriptor testClass : List.copyOf(descriptor.getChildren())) {
                descriptor.removeChild(testClass);
                descriptor.addChild(
                        testClass instanceof ForwardingNode ? testClass : ClassNode.replaceOutermost(testClass));
            }
        }
        return FilterResult.included(null);
    }
}
