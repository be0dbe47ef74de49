package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A library whose optional dependency, the package {@code opt}, is absent. */
class MissingClassesTest {
    private static Work work;
    private static Path optional;
    private static Path library;

    @BeforeAll
    static void compile(@TempDir Path root) throws IOException {
        work = new Work(root);
        optional = work.javac(
                List.of(),
                "package opt; public class Base {}",
                "package opt; public interface Plug {}",
                "package opt; public class Value {}",
                "package opt; public class Trouble extends RuntimeException {}");
        library = work.javac(
                List.of(optional),
                "public class One extends opt.Base { public int size() { return 1; } }",
                "public class Two extends opt.Base { public int size() { return 2; } }",
                "public class Plugged implements opt.Plug { public int size() { return 3; } }",
                "public class Plain extends Thread { public opt.Value get() { return null; } void go() throws"
                        + " opt.Trouble {} }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <X, R, U*> [m] for (R m(U) : X.methods) exec R X.m(U u) { return proceed(); }      |
        <X> add int X.a#n() { return 1; }                                                  |
        <X extends Thread> add int X.a#n() { return 1; }                                   | Base
        <X extends Runnable> add int X.a#n() { return 1; }                                 | Base Plug
        <X> [m] for (public int m() : X.methods) add int X.a#m() { return 1; }             | Base Plug
        <X> [m] for (void m() !throws : X.methods) exec void X.m() { proceed(); }          | Trouble
        <X, R extends Number> [m] for (R m() : X.methods) exec R X.m() { return proceed(); } | Value
        <X> [m] for (@Deprecated int m() : X.methods) exec int X.m() { return proceed(); } |
        <X> [m] for (@Deprecated+ int m() : X.methods) exec int X.m() { return proceed(); } | Base Plug
        """)
    void oneWarningNamesEachClassThatLeavesAMatchUndecided(String declaration, String undecided) throws IOException {
        Outcome weave = Work.weave(work.aspect("aspect A { " + declaration + " }"), work.fresh(".jar"), library)
                .succeeded();

        assertThat(weave.err()
                        .lines()
                        .filter(line -> line.startsWith("warning[missing-class]"))
                        .map(line -> line.replaceFirst(".*class opt\\.(\\w+) is missing.*", "$1")))
                .containsExactly(undecided == null ? new String[0] : undecided.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        return this.m$org(u);                       | true
        System.out.print(nameof(X)); return this.m(u); | false
        """)
    void aClassInheritsAnAddedMethodThatNamesOneOrElseIsWarnedOf(String body, boolean inherits) throws Exception {
        Path heirs = work.javac(
                List.of(optional),
                "public interface Source { default int all(opt.Value[] values) { return 1; } }",
                "class Upper implements Source { int own(opt.Value value) { return 2; } }",
                "public class Middle extends Upper {}",
                "public class Lower extends Middle implements Source { public int all(int other) { return 3; } }");
        Path aspect =
                work.aspect("aspect A { <X, U*> [m] for (int m(U) : X.methods) add int X.a#m(U u) { " + body + " } }");
        Path woven = work.fresh(".jar");
        String warnings = Work.weave(aspect, woven, heirs).succeeded().err();

        Path list = work.javac(List.of(), """
            public class List {
              public static void main(String[] args) throws Exception {
                try {
                  Class.forName("Middle").getDeclaredMethods();
                  Class.forName("Lower").getDeclaredMethods();
                  System.out.println(true);
                } catch (NoClassDefFoundError e) {
                  System.out.println(false);
                }
              }
            }\
            """);
        assertThat(Work.printedBy("List", list, woven, aspect)).containsExactly(String.valueOf(inherits));
        assertThat(warnings.contains("opt.Value is missing, and Lower now needs it"))
                .isEqualTo(!inherits);

        Path call = work.javac(List.of(woven, optional), """
            public class Call {
              public static void main(String[] args) {
                Lower lower = new Lower();
                System.out.println("" + lower.a$all(null) + lower.a$own(null) + lower.a$all(0));
              }
            }\
            """);
        assertThat(Work.printedBy("Call", call, woven, aspect, optional))
                .containsExactly(inherits ? "123" : "LowerLowerLower123");
    }
}
