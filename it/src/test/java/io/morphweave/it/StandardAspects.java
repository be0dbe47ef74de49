package io.morphweave.it;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Class paths with the standard aspects of this build, for tests that run before packaging. */
public final class StandardAspects {
    private StandardAspects() {}

    public static String alone() {
        return placeOf("io.morphweave.aspects.Memoize");
    }

    public static String withLibraries() {
        return Stream.of(
                        "io.morphweave.aspects.Memoize",
                        "com.github.benmanes.caffeine.cache.Caffeine",
                        "io.micrometer.core.instrument.Metrics",
                        "io.micrometer.common.KeyValue")
                .map(StandardAspects::placeOf)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String placeOf(String className) {
        try {
            Class<?> type = Class.forName(className, false, StandardAspects.class.getClassLoader());
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (ClassNotFoundException | URISyntaxException e) {
            throw new AssertionError(e);
        }
    }
}
