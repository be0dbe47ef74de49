package io.morphweave.it.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Weaves advice on every call and field access into real jars, and an interface into every class. */
class EverySiteTest {
    @TempDir
    static Path work;

    private static WovenLibraries libraries;

    @BeforeAll
    static void compileTheAspect() {
        libraries = WovenLibraries.with("every-site", work);
    }

    @Test
    void guavaLinksAndPassesItsOwnSuites() throws Exception {
        try (URLClassLoader woven = libraries.load(Library.GUAVA)) {
            WovenLibraries.assertLinks(Library.GUAVA, woven);

            for (Map.Entry<String, Integer> suite :
                    new TreeMap<>(Map.of("list", 1460, "set", 7682, "map", 4661)).entrySet()) {
                Map<String, Long> before = new TreeMap<>();
                for (String name : List.of("calls", "staticCalls", "arguments", "reads", "staticReads", "writes")) {
                    before.put(name, counter(woven, name));
                }
                WovenLibraries.assertSuitePasses(suite.getKey(), suite.getValue(), woven);
                for (Map.Entry<String, Long> earlier : before.entrySet()) {
                    assertThat(counter(woven, earlier.getKey()))
                            .as("%s in the %s suite", earlier.getKey(), suite.getKey())
                            .isGreaterThan(earlier.getValue());
                }
            }
            assertThat(counter(woven, "returns")).isEqualTo(counter(woven, "calls") + counter(woven, "staticCalls"));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"COMMONS_LANG", "KOTLIN"})
    void otherLibrariesLink(Library library) throws Exception {
        try (URLClassLoader woven = libraries.load(library)) {
            WovenLibraries.assertLinks(library, woven);
            assertThat(counter(woven, "calls"))
                    .as("advice run by class initialisers")
                    .isPositive();
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyClassHasTheInterfaceInItsSignature(Library library) throws Exception {
        try (URLClassLoader woven = libraries.load(library)) {
            Class<?> labelled = woven.loadClass("everything.EveryHeader$Labelled");
            for (String name : library.classNames()) {
                Class<?> type = woven.loadClass(name);
                assertThat(type.getGenericInterfaces()).as(name).hasSameSizeAs(type.getInterfaces());
                if (!type.isSynthetic()) {
                    assertThat(labelled.isAssignableFrom(type)).as(name).isEqualTo(!type.isAnnotation());
                }
            }
        }
    }

    private static long counter(ClassLoader woven, String name) throws ReflectiveOperationException {
        return woven.loadClass("everything.EverySite").getField(name).getLong(null);
    }
}
