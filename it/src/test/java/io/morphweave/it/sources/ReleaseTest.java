package io.morphweave.it.sources;

import static io.morphweave.it.Tools.filesIn;
import static io.morphweave.it.Tools.javac;
import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.Tools.withRuntime;
import static io.morphweave.it.sources.Programs.resultOf;
import static io.morphweave.it.sources.Programs.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --release} sets the language level, the class file version and the API. */
class ReleaseTest {
    private static final int VERSION_OF_RELEASE_0 = 44;

    @TempDir
    Path work;

    @ParameterizedTest
    @ValueSource(ints = {8, 11})
    void whatLoweringWritesIsJavaOfThatRelease(int release) throws Exception {
        Path source = write(work.resolve("Main.mj"), """
                import java.util.*;
                import java.util.function.*;
                aspect A {
                  private static int calls;
                  private static String mark() { return "#" + ++calls; }
                  private static class Secret { private Secret() {} private int n = 1; }
                  <X, U*> [m] for (public String m(U) : X.methods) {
                    add private int X.count#m = new Secret().n++;
                    add String X.my#m(U u) { return this.m(u) + this.count#m; }
                  }
                  exec String Main.join(List<? extends Number> first, int... rest) {
                    calls += 10;
                    return new Supplier<String>() {
                      private final String first = "hidden";
                      public String get() { return proceed() + mark(); }
                    }.get();
                  }
                  add int Main.own#two() { return 2; }
                }
                public class Main {
                  public String join(List<? extends Number> first, int... rest) { return first + Arrays.toString(rest); }
                  public static Object result() {
                    Main main = new Main();
                    BiFunction<List<Integer>, int[], String> join = main::my#join;
                    main = null;
                    try {
                      BiFunction<List<Integer>, int[], String> none = main::my#join;
                      return none;
                    } catch (NullPointerException expected) {
                      return join.apply(Arrays.asList(1), new int[] {2}) + " " + Optional.<Integer>empty().orElseGet(new Main()::own#two);
                    }
                  }
                }
                """);
        Path out = work.resolve("out");

        morphweave("compile", "--release", release, "-d", out, source).succeeded();

        assertThat(resultOf(out)).isEqualTo("[1][2]#111 2");
        for (Path file : filesIn(out, ".class")) {
            assertThat(releaseOf(file)).as("%s", file).isEqualTo(release);
        }
    }

    @Test
    void updatesByDynReachPrivateFieldsWithoutNestmates() throws Exception {
        Path source = write(work.resolve("Main.mj"), """
                public class Main {
                  private static long total = 10;
                  private dyn own = 1;
                  private static class Inner {
                    static String update(Main main) {
                      main.own += 2;
                      Main.total *= main.own;
                      return main.own++ + " " + main.own + " " + total;
                    }
                  }
                  public static Object result() { return Inner.update(new Main()); }
                }
                """);
        Path out = work.resolve("out");

        morphweave("compile", "--release", 8, "-d", out, source).succeeded();

        assertThat(resultOf(out)).isEqualTo("3 4 30");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8 | 9 | Object o = java.util.List.of();",
                "10 | 11 | java.net.http.HttpClient c;",
                "11 | 16 | record R() {}",
                "11 | 10 | javax.xml.bind.JAXB j;"
            })
    void agreesWithJavac(int refusing, int accepting, String member) throws IOException {
        Path source = write(work.resolve("A.java"), "class A { " + member + " }");

        javac("--release", refusing, "-d", work, source).exitedWith(1);
        morphweave("check", "--release", refusing, source).exitedWith(1);
        morphweave("check", "--release", accepting, source).succeeded();
    }

    @Test
    void refusesAReleaseThatTheJdkDoesNotHave() throws IOException {
        Path source = write(work.resolve("A.mj"), "class A {}");
        int running = Runtime.version().feature();

        for (int release : List.of(7, running + 1)) {
            assertThat(morphweave("check", "--release", release, source)
                            .exitedWith(1)
                            .err())
                    .contains("release " + release, "8 to " + running);
        }
    }

    @Test
    void weavesTheSyntaxOfANewJdkIntoOldClasses() throws Exception {
        Jdk jdk = Jdk.of(25);
        Path old = work.resolve("old");
        javac("--release", 8, "-d", old, write(work.resolve("Main.java"), """
                public class Main {
                  static Object echo(Object o) { return o; }
                  public static void main(String[] a) { System.out.print(echo(1) + " " + echo("s") + " " + echo(Thread.State.NEW)); }
                }
                """)).succeeded();
        Path source = write(work.resolve("A.mj"), """
                import java.util.*;
                aspect A {
                  private record Box(Object value, int size) {}
                  exec static Object Main.echo(Object o) {
                    return switch (new Box(proceed(), 1)) {
                      case Box(Integer n, _) when n > 0 -> List.of(n, n + 1).reversed();
                      case Box(String s, int size) -> s + size;
                      case Box(Object other, _) -> switch (other) { case Thread.State.NEW -> "new"; default -> "?"; };
                    };
                  }
                }
                """);
        Path aspect = work.resolve("aspect");

        jdk.morphweave("compile", "-cp", old, "-d", aspect, source).succeeded();
        jdk.morphweave("weave", "--aspects", aspect, "-o", old, old).succeeded();

        assertThat(releaseOf(aspect.resolve("A.class"))).isEqualTo(25);
        assertThat(releaseOf(old.resolve("Main.class"))).isEqualTo(8);
        assertThat(jdk.java("-cp", withRuntime(old, aspect), "Main").succeeded().out())
                .isEqualTo("[2, 1] s1 new");
    }

    private static int releaseOf(Path classFile) throws IOException {
        return ByteBuffer.wrap(Files.readAllBytes(classFile)).getShort(6) - VERSION_OF_RELEASE_0;
    }
}
