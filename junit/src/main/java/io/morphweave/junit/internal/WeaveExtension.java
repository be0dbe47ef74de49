package io.morphweave.junit.internal;

import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test that {@link WeaveFilter} has not seen, which would run unwoven. */
public final class WeaveExtension implements BeforeEachCallback {
    @Override
    public void beforeEach(ExtensionContext context) {
        if (!(context.getRequiredTestClass().getClassLoader() instanceof WovenLoader)) {
            throw new ExtensionConfigurationException(
                    "@Weave could not weave " + context.getDisplayName()
                            + ": the launcher has not applied the PostDiscoveryFilter " + WeaveFilter.class.getName()
                            + ". Run the test with a launcher that registers such filters from the class path, as the default one does");
        }
    }
}
