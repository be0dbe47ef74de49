package io.morphweave.it.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Weaves an aspect that touches every member into real jars. Each test has a class loader of its own, which verifies. */
class RealLibrariesTest {
    @TempDir
    static Path work;

    private static WovenLibraries libraries;

    @BeforeAll
    static void compileTheAspect() {
        libraries = WovenLibraries.with("libraries", work);
    }

    @ParameterizedTest
    @EnumSource
    void everyClassLinksAndInitialisesWhereItsUnwovenTwinDoes(Library library) throws Exception {
        try (URLClassLoader woven = libraries.load(library)) {
            WovenLibraries.assertLinks(library, woven);
            assertThat(counter(woven, "entered"))
                    .as("advice run by class initialisers")
                    .isPositive();
        }
    }

    @Test
    void addedMethodsWorkInGuava() throws Exception {
        try (URLClassLoader woven = libraries.load(Library.GUAVA)) {
            Class<?> type = woven.loadClass("com.google.common.net.HostAndPort");
            Object address =
                    type.getMethod("shared$fromParts", String.class, int.class).invoke(null, "example", 80);
            assertThat(call(address, "again$getHost")).isEqualTo("example");
            assertThat(call(address, "read$port")).isEqualTo(80);
            assertThat(call(address, "ended$count")).isEqualTo(1);
            assertAdviceRan(woven);
        }
    }

    @Test
    void addedMethodsWorkInCommonsLang() throws Exception {
        try (URLClassLoader woven = libraries.load(Library.COMMONS_LANG)) {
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
        try (URLClassLoader woven = libraries.load(Library.KOTLIN)) {
            Class<?> type = woven.loadClass("kotlin.Pair");
            Object pair = type.getConstructor(Object.class, Object.class).newInstance("a", 1);
            assertThat(type.getMethod("again$copy", Object.class, Object.class).invoke(pair, "b", 2))
                    .hasToString("(b, 2)");
            assertThat(call(pair, "read$first")).isEqualTo("a");
            Object delegated = woven.loadClass("kotlin.text.Regex")
                    .getConstructor(String.class)
                    .newInstance("a+");
            assertThat(call(delegated, "ended$count")).isEqualTo(1);
            assertAdviceRan(woven);
        }
    }

    @ParameterizedTest
    @CsvSource({"GUAVA, com.google.common.collect., 200", "KOTLIN, kotlin.jvm.internal., 30"})
    void eachConstructorEndsItsObjectOnce(Library library, String prefix, int atLeast) throws Exception {
        int made = 0;
        try (URLClassLoader woven = libraries.load(library)) {
            for (String name : library.classNames()) {
                Class<?> type = name.startsWith(prefix) ? woven.loadClass(name) : null;
                if (type == null || type.isEnum() || type.isSynthetic()) {
                    continue;
                }
                for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                    Object object = madeFromZeros(constructor);
                    if (object != null) {
                        assertThat(call(object, "ended$count"))
                                .as("%s", constructor)
                                .isEqualTo(1);
                        made++;
                    }
                }
            }
        }
        assertThat(made).isGreaterThan(atLeast);
    }

    @ParameterizedTest
    @CsvSource({"list, 1460", "set, 7682", "map, 4661"})
    void guavasOwnSuitesPass(String kind, int tests) throws Exception {
        try (URLClassLoader woven = libraries.load(Library.GUAVA)) {
            WovenLibraries.assertSuitePasses(kind, tests, woven);
            assertThat(counter(woven, "entered")).isGreaterThan(tests);
            assertAdviceRan(woven);
        }
    }

    private static void assertAdviceRan(ClassLoader woven) throws ReflectiveOperationException {
        assertThat(counter(woven, "entered")).isPositive().isEqualTo(counter(woven, "left"));
        assertThat(counter(woven, "arguments")).isPositive();
        assertThat(woven.loadClass("everything.EveryObject").getField("objects").getLong(null))
                .isPositive();
    }

    /** Null if the class is abstract, or the constructor wants better arguments. */
    private static Object madeFromZeros(Constructor<?> constructor) throws IllegalAccessException {
        constructor.setAccessible(true);
        try {
            return constructor.newInstance(Arrays.stream(constructor.getParameterTypes())
                    .map(type -> Array.get(Array.newInstance(type, 1), 0))
                    .toArray());
        } catch (InstantiationException | IllegalArgumentException | InvocationTargetException e) {
            return null;
        }
    }

    private static Object call(Object receiver, String method) throws ReflectiveOperationException {
        Method found = receiver.getClass().getMethod(method);
        found.setAccessible(true);
        return found.invoke(receiver);
    }

    private static long counter(ClassLoader woven, String name) throws ReflectiveOperationException {
        return woven.loadClass("everything.Everything").getField(name).getLong(null);
    }
}
