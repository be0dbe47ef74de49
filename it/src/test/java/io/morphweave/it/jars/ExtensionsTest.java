package io.morphweave.it.jars;

import static io.morphweave.it.Tools.java;
import static io.morphweave.it.Tools.javac;
import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.Tools.withRuntime;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Extension methods whose aspect, target and caller are built apart. */
class ExtensionsTest {
    private static final String CALLER =
            "class Main { public static void main(String[] args) { System.out.println(%s); } }";

    @TempDir
    Path work;

    private Path library;

    @BeforeEach
    void compileLibrary() throws IOException {
        library = work.resolve("library");
        javac("-d", library, write("Safe.java", "public class Safe { private int code = 7; public int doors = 1; }"))
                .succeeded();
    }

    @Test
    void aCallerGetsTheNewBodyWhenItIsWovenAgain() throws Exception {
        Path first = aspect("first", "add String String.say#it() { return this + 1; }");
        Path out = work.resolve("out");
        morphweave("weave", "--aspects", first, "-o", out, caller(first, "\"a\".say#it()"))
                .succeeded();
        assertThat(morphweave("weave", "--aspects", first, "-o", out, out)
                        .succeeded()
                        .toString())
                .contains("0 changed");

        Path second = aspect("second", "add String String.say#it() { return this + 2; }");
        morphweave("weave", "--aspects", second, "-o", out, out).succeeded();
        assertThat(java("-cp", withRuntime(out, second), "Main").succeeded().outLines())
                .containsExactly("a2");
    }

    @Test
    void anAspectOfExtensionsAloneIsNotSaidToMatchNothing() throws IOException {
        for (String target : List.of("String", "java.util.List<String>", "Safe")) {
            Path aspects = aspect("aspects", "add int " + target + ".get#one() { return 1; }");
            Outcome weave = morphweave(
                    "weave", "-cp", library, "--aspects", aspects, "-o", work.resolve("out"), caller(aspects, "0"));
            assertThat(weave.succeeded().err()).doesNotContain("no-match");
        }
    }

    @Test
    void anAspectThatIsNotWovenItselfUsesExtensionsOfItsOwnAndOfALibrary() throws Exception {
        Path base = aspect("base", "<X extends Safe> add String X.name#it() { return nameof(X); }");
        Path user = work.resolve("user");
        morphweave(
                        "compile",
                        "--no-weave",
                        "-cp",
                        path(library, base),
                        "-d",
                        user,
                        write("User.mj", "aspect User { static String of(Safe safe) { return safe.name#it(); } }"))
                .succeeded();
        Path caller =
                caller(path(base, user), "User.of(new Safe()) + User.of(new Vault())", "class Vault extends Safe {}");
        Path out = work.resolve("out");
        morphweave("weave", "-cp", library, "--aspects", path(base, user), "-o", out, caller)
                .succeeded();
        assertThat(java("-cp", withRuntime(out, base, user, library), "Main")
                        .succeeded()
                        .outLines())
                .containsExactly("SafeVault");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      [f] for (int f : Safe.fields) add int Safe.a#f() { return this.f; }                    | new Safe().a#code() | not-woven | the private int Safe.code needs Safe
      add int Safe.a#n = 0; add int Safe.a#get() { return this.a#n; }                        | new Safe().a#get()  | not-woven | a#n needs Safe
      <X extends CharSequence> [f] for (int f : X.fields) add int X.a#f() { return this.f; } | "".a#hash()         | not-woven | no class of the JDK is woven
      <X extends List<?>> add int List<X>.a#f() { return List.of(this).a#f(); } | List.of(List.of(1)).a#f() | too-large | ever larger types
      """)
    void whatNoCopyCanDoIsAnErrorOfTheWeave(String declarations, String use, String code, String message)
            throws IOException {
        Path aspects = aspect("aspects", declarations);
        Path out = work.resolve("out");
        Outcome weave = morphweave("weave", "-cp", library, "--aspects", aspects, "-o", out, caller(aspects, use));
        assertThat(weave.exitedWith(1).err()).contains("error[" + code + "]", message);
        assertThat(out).doesNotExist();
    }

    private Path aspect(String folder, String declarations) throws IOException {
        Path out = work.resolve(folder);
        morphweave(
                        "compile",
                        "--no-weave",
                        "-cp",
                        library,
                        "-d",
                        out,
                        write("Extra.mj", "import java.util.*; aspect Extra { " + declarations + " }"))
                .succeeded();
        return out;
    }

    private Path caller(Object aspects, String expression, String... classes) throws IOException {
        Path out = work.resolve("caller");
        morphweave(
                        "compile",
                        "--no-weave",
                        "-cp",
                        path(library, aspects),
                        "-d",
                        out,
                        write(
                                "Main.mj",
                                "import java.util.*; " + CALLER.formatted(expression) + String.join("", classes)))
                .succeeded();
        return out;
    }

    private Path write(String name, String source) throws IOException {
        return Files.writeString(work.resolve(name), source);
    }

    private static String path(Object first, Object second) {
        return first + File.pathSeparator + second;
    }
}
