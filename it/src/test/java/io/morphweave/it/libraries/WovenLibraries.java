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

/** Weaves one aspect into real jars, each once. Every class loader that it gives is new, and verifies. */
record WovenLibraries(Path work, Path aspect) {
    private static final String TEST_CLASS_PATH = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> Files.exists(Path.of(entry)))
            .collect(Collectors.joining(File.pathSeparator));

    /** @param resource the folder of the aspect's source */
    static WovenLibraries with(String resource, Path work) {
        Path aspect = work.resolve("aspect");
        Tools.morphweave(
                        "compile",
                        "--no-weave",
                        "-d",
                        aspect,
                        Tools.PROJECT.resolve("it/src/test/resources/" + resource))
                .succeeded();
        return new WovenLibraries(work, aspect);
    }

    URLClassLoader load(Library library) throws Exception {
        Path jar = work.resolve(library + ".jar");
        if (!Files.exists(jar)) {
            Tools.morphweave("weave", "-cp", TEST_CLASS_PATH, "--aspects", aspect, "-o", jar, library.jar())
                    .succeeded();
        }
        return loaderOf(Tools.withRuntime(jar, aspect));
    }

    /** Asserts that every class links and initialises where its unwoven twin does, and has the same constructors. */
    static void assertLinks(Library library, ClassLoader woven) throws Exception {
        List<String> names = library.classNames();
        try (URLClassLoader plain = loaderOf(library.jar().toString())) {
            Set<String> sound = new TreeSet<>(names);
            sound.removeAll(failures(names, plain).keySet());
            assertThat(sound).hasSizeGreaterThan(400).hasSizeGreaterThan(names.size() * 99 / 100);

            assertThat(failures(sound, woven)).isEmpty();
            for (String name : sound) {
                assertThat(constructors(woven, name)).isEqualTo(constructors(plain, name));
            }
        }
    }

    /** Asserts that one of {@link GuavaSuites} has so many tests, and that all pass. */
    static void assertSuitePasses(String kind, int tests, ClassLoader woven) throws ReflectiveOperationException {
        List<Throwable> failures = new ArrayList<>();
        Object ran = woven.loadClass(GuavaSuites.class.getName())
                .getMethod("run", String.class, List.class)
                .invoke(null, kind, failures);

        if (!failures.isEmpty()) {
            throw new AssertionError(failures.size() + " of " + ran + " tests failed", failures.get(0));
        }
        assertThat(ran).isEqualTo(tests);
    }

    private static Set<String> constructors(ClassLoader loader, String name) throws ClassNotFoundException {
        return Stream.of(loader.loadClass(name).getDeclaredConstructors())
                .map(Object::toString)
                .collect(Collectors.toSet());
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

    /** Sees these entries first, and then the library's dependencies among those of the tests. */
    private static URLClassLoader loaderOf(String classPath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : (classPath + File.pathSeparator + TEST_CLASS_PATH).split(File.pathSeparator)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
