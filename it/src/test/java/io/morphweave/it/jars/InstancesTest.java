package io.morphweave.it.jars;

import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The classes that are generated from a morphing class that comes in a jar. */
class InstancesTest {
    private static final String LIBRARY = """
        package lib;

        public class Logged<X> extends X {
          private static int calls;

          public static class Total {
            public static int calls() { return calls; }
          }

          private static class Counter {
            private static void count() { calls++; }
          }

          private class Last {
            private String name = nameof(X);
          }

          private final Last last = new Last();

          <R, U*> [m] for (public R m(U) : X.methods)
          public R m(U u) {
            Counter.count();
            last.name = nameof(m);
            return super.m(u);
          }
        }
        """;

    private static final String POINT = """
        package lib;

        public class Point {
          public Point(int x) {}
          public long far(int a, double b) { return a + (long) b; }
        }
        """;

    private static final String ASPECT = """
        package lib;

        public aspect Loud {
          <X> for (long far(int, double) : X.methods) exec long X.far(int a, double b) { return proceed() * 10; }
          <X> for (static int calls() : X.methods) exec static int X.calls() { return -proceed(); }
        }
        """;

    @TempDir
    Path work;

    @ParameterizedTest
    @ValueSource(strings = {"8", "17"})
    void twoModulesGenerateTheClassThatTheLibraryWould(String release) throws Exception {
        Path jar = library("--release", release);
        Path one = user("One", "--no-weave", "-cp", jar);
        Path two = user("Two", "--no-weave", "-cp", jar + File.pathSeparator + one);
        Path whole = user("Whole", "--no-weave", "--release", release, work.resolve("src"));

        List<Path> generated = instancesIn(one);
        assertThat(generated).hasSize(2);
        for (Path file : generated) {
            assertThat(two.resolve(one.relativize(file))).hasSameBinaryContentAs(file);
            assertThat(whole.resolve(one.relativize(file))).hasSameBinaryContentAs(file);
        }
        assertThat(Tools.java("-cp", Tools.withRuntime(one, jar, two), "Two")
                        .succeeded()
                        .outLines())
                .containsExactly("3 1");
    }

    @Test
    void anInstanceOfAWovenLibraryIsAdvisedOnce() throws Exception {
        Files.writeString(Files.createDirectories(work.resolve("src")).resolve("Loud.mj"), ASPECT);
        Path jar = library();
        Path one = user("One", "-cp", jar);
        assertThat(Tools.java("-cp", Tools.withRuntime(one, jar), "One")
                        .succeeded()
                        .outLines())
                .containsExactly("300 -1");
    }

    @Test
    void aGeneratedMethodCallsDirectlyAndNoTemplateIsLeft() throws Exception {
        Path one = user("One", "-cp", library());
        Path instance = Collections.min(
                instancesIn(one), Comparator.comparing(file -> file.toString().length()));
        StringWriter code = new StringWriter();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(new PrintWriter(code), new PrintWriter(code), "-c", "-p", instance.toString());
        assertThat(code.toString())
                .containsPattern("invokespecial .*lib/Point.far:\\(ID\\)J")
                .doesNotContain("valueOf", "$body", "$site", "morphweave");
    }

    @Test
    void plainJavaCannotCreateThePatternClass() throws Exception {
        Path jar = library();
        Path source = Files.writeString(
                work.resolve("Plain.java"),
                "class Plain { public static void main(String[] a) { new lib.Logged<lib.Point>(); } }");
        Tools.javac("-cp", Tools.withRuntime(jar), "-d", work, source).succeeded();
        assertThat(Tools.java("-cp", Tools.withRuntime(work, jar), "Plain").err())
                .contains("InstantiationError: lib.Logged is a morphing class");
    }

    private Path library(Object... options) throws IOException {
        Path sources = Files.createDirectories(work.resolve("src"));
        Files.writeString(sources.resolve("Logged.mj"), LIBRARY);
        Files.writeString(sources.resolve("Point.java"), POINT);
        morphweave("compile", List.of(options), "-d", work.resolve("lib"), sources)
                .succeeded();
        Path jar = work.resolve("lib.jar");
        Tools.jar("cf", jar, "-C", work.resolve("lib"), ".").succeeded();
        return jar;
    }

    private Path user(String name, Object... options) throws IOException {
        Path source = Files.writeString(work.resolve(name + ".mj"), """
            import lib.*;

            public class NAME {
              public static void main(String[] args) {
                System.out.println(new Logged<Point>(0).far(1, 2) + " " + Logged.Total.calls());
              }
            }
            """.replace("NAME", name));
        morphweave("compile", "-d", work.resolve(name), List.of(options), source)
                .succeeded();
        return work.resolve(name);
    }

    private static List<Path> instancesIn(Path folder) throws IOException {
        return Tools.filesIn(folder, ".class").stream()
                .filter(file -> file.getFileName().toString().startsWith("Logged$$Point"))
                .toList();
    }
}
