package io.morphweave.it.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Weaves an aspect that touches every member into real jars. Each test has a class loader of its own, which verifies. */
class RealLibrariesTest {
    private static final String TEST_CLASS_PATH = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> Files.exists(Path.of(entry)))
            .collect(Collectors.joining(File.pathSeparator));

    @TempDir
    static Path work;

    private static Path aspect;

    @BeforeAll
    static void compileTheAspect() {
        aspect = work.resolve("aspect");
        Tools.morphweave(
                        "compile", "--no-weave", "-d", aspect, Tools.PROJECT.resolve("it/src/test/resources/libraries"))
                .succeeded();
    }

    @ParameterizedTest
    @EnumSource
    void everyClassLinksAndInitialisesWhereItsUnwovenTwinDoes(Library library) throws Exception {
        List<String> names = library.classNames();
        try (URLClassLoader plain = loaderOf(library.jar().toString());
                URLClassLoader woven = woven(library)) {
            Set<String> sound = new TreeSet<>(names);
            sound.removeAll(failures(names, plain).keySet());
            assertThat(sound).hasSizeGreaterThan(400).hasSizeGreaterThan(names.size() * 99 / 100);

            assertThat(failures(sound, woven)).isEmpty();
            assertThat(counter(woven, "entered"))
                    .as("advice run by class initialisers")
                    .isPositive();
        }
    }

    @Test
    void addedMethodsWorkInGuava() throws Exception {
        try (URLClassLoader woven = woven(Library.GUAVA)) {
            Class<?> type = woven.loadClass("com.google.common.net.HostAndPort");
            Object address =
                    type.getMethod("shared$fromParts", String.class, int.class).invoke(null, "example", 80);
            assertThat(call(address, "again$getHost")).isEqualTo("example");
            assertThat(call(address, "read$port")).isEqualTo(80);
            assertAdviceRan(woven);
        }
    }

    @Test
    void addedMethodsWorkInCommonsLang() throws Exception {
        try (URLClassLoader woven = woven(Library.COMMONS_LANG)) {
            Object number = woven.loadClass("org.apache.commons.lang3.mutable.MutableLong")
                    .getConstructor(long.class)
                    .newInstance(40L);
            assertThat(number.getClass()
                            .getMethod("again$addAndGet", long.class)
                            .invoke(number, 2L))
                    .isEqualTo(42L);
            assertThat(call(number, "read$value")).isEqualTo(42L);
            assertAdviceRan(woven);
        }
    }

    @Test
    void addedMethodsWorkInKotlin() throws Exception {
        try (URLClassLoader woven = woven(Library.KOTLIN)) {
            Class<?> type = woven.loadClass("kotlin.Pair");
            Object pair = type.getConstructor(Object.class, Object.class).newInstance("a", 1);
            assertThat(type.getMethod("again$copy", Object.class, Object.class).invoke(pair, "b", 2))
                    .hasToString("(b, 2)");
            assertThat(call(pair, "read$first")).isEqualTo("a");
            assertAdviceRan(woven);
        }
    }

    @ParameterizedTest
    @CsvSource({"list, 1460", "set, 7682", "map, 4661"})
    void guavasOwnSuitesPass(String kind, int tests) throws Exception {
        try (URLClassLoader woven = woven(Library.GUAVA)) {
            List<Throwable> failures = new ArrayList<>();
            Object ran = woven.loadClass(GuavaSuites.class.getName())
                    .getMethod("run", String.class, List.class)
                    .invoke(null, kind, failures);

            if (!failures.isEmpty()) {
                throw new AssertionError(failures.size() + " of " + ran + " tests failed", failures.get(0));
            }
            assertThat(ran).isEqualTo(tests);
            assertThat(counter(woven, "entered")).isGreaterThan(tests);
            assertAdviceRan(woven);
        }
    }

    private static void assertAdviceRan(ClassLoader woven) throws ReflectiveOperationException {
        assertThat(counter(woven, "entered")).isPositive().isEqualTo(counter(woven, "left"));
        assertThat(counter(woven, "arguments")).isPositive();
    }

    private static Map<String, String> failures(Collection<String> names, ClassLoader loader)
            throws ClassNotFoundException {
        Map<String, String> failures = new TreeMap<>();
        for (String name : names) {
            try {
                Class.forName(name, true, loader).getDeclaredMethods();
            } catch (LinkageError e) {
                failures.put(name, e + (e.getCause() == null ? "" : ", caused by " + e.getCause()));
            }
        }
        return failures;
    }

    private static Object call(Object receiver, String method) throws ReflectiveOperationException {
        return receiver.getClass().getMethod(method).invoke(receiver);
    }

    private static long counter(ClassLoader woven, String name) throws ReflectiveOperationException {
        return woven.loadClass("everything.Everything").getField(name).getLong(null);
    }

    private static URLClassLoader woven(Library library) throws Exception {
        Path jar = work.resolve(library + ".jar");
        if (!Files.exists(jar)) {
            Tools.morphweave("weave", "-cp", TEST_CLASS_PATH, "--aspects", aspect, "-o", jar, library.jar())
                    .succeeded();
        }
        return loaderOf(Tools.withRuntime(jar, aspect));
    }

    /** Sees these entries first, and then the library's dependencies among those of the tests. */
    private static URLClassLoader loaderOf(String classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : (classPath + File.pathSeparator + TEST_CLASS_PATH).split(File.pathSeparator)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
