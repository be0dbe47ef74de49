package io.morphweave.junit.internal;

import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.engine.ConfigurationParameters;

/** The parameters of the run. A build tool hands some to its launcher alone, in no file or property. */
record RunConfiguration(ExtensionContext context) implements ConfigurationParameters {
    @Override
    public Optional<String> get(String key) {
        return context.getConfigurationParameter(key);
    }

    @Override
    public Optional<Boolean> getBoolean(String key) {
        return get(key).map(Boolean::parseBoolean);
    }

    /** An extension can ask for a key, but not list them. */
    @Override
    public Set<String> keySet() {
        return Set.of();
    }

    @Override
    @SuppressWarnings("deprecation") // Abstract until JUnit 6.
    public int size() {
        return 0;
    }
}
