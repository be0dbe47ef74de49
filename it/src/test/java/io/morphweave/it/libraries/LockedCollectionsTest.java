package io.morphweave.it.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import junit.framework.TestSuite;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A morphing {@code Locked<X> implements X} must be as good a list and map as those that it wraps. */
class LockedCollectionsTest {
    @TempDir
    static Path classes;

    private static URLClassLoader loader;
    private static Class<?> locks;

    @BeforeAll
    static void compile() throws Exception {
        Tools.morphweave("compile", "-d", classes, Tools.PROJECT.resolve("it/src/test/resources/locked"))
                .succeeded();
        loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        locks = loader.loadClass("locked.Locks");
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @Test
    void aLockedArrayListPassesTheListSuite() throws Exception {
        assertPasses(
                451,
                GuavaSuites.list(
                        "Locked list",
                        elements -> locked("list", List.class, elements),
                        ListFeature.GENERAL_PURPOSE,
                        CollectionFeature.ALLOWS_NULL_VALUES,
                        CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION));
    }

    @Test
    void aLockedHashMapPassesTheMapSuite() throws Exception {
        assertPasses(
                995,
                GuavaSuites.map(
                        "Locked map",
                        entries -> locked("map", Map.class, entries),
                        MapFeature.GENERAL_PURPOSE,
                        MapFeature.ALLOWS_NULL_KEYS,
                        MapFeature.ALLOWS_NULL_VALUES,
                        MapFeature.ALLOWS_ANY_NULL_QUERIES,
                        MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
                        CollectionFeature.SUPPORTS_ITERATOR_REMOVE));
    }

    private static void assertPasses(int tests, TestSuite suite) throws ReflectiveOperationException {
        List<Throwable> failures = new ArrayList<>();
        assertThat(GuavaSuites.run(List.of(suite), failures)).isEqualTo(tests);
        assertThat(failures).isEmpty();
        assertThat(locks.getField("calls").getLong(null)).isGreaterThan(tests);
    }

    @SuppressWarnings("unchecked") // Each factory returns the type that it takes.
    private static <T> T locked(String factory, Class<?> type, T content) {
        try {
            return (T) locks.getMethod(factory, type).invoke(null, content);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
