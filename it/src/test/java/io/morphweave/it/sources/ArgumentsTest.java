package io.morphweave.it.sources;

import static io.morphweave.it.Tools.jar;
import static io.morphweave.it.Tools.javac;
import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.sources.Programs.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Class paths and argument files, written as for javac. */
class ArgumentsTest {
    @TempDir
    Path work;

    @Test
    void compilerAndWeaverFollowWildcardsAndManifests() throws IOException {
        Path base = work.resolve("base");
        Path app = work.resolve("app");
        Path libs = Files.createDirectory(work.resolve("my libs"));
        Path deps = Files.createDirectory(work.resolve("my deps"));
        javac("-d", base, write(work.resolve("Base.java"), "public class Base { public int size() { return 1; } }"))
                .succeeded();
        javac("-cp", base, "-d", app, write(work.resolve("App.java"), "class App extends Base {}"))
                .succeeded();
        jar("cf", deps.resolve("base.JAR"), "-C", base, ".").succeeded();
        jar(
                        "cfm",
                        libs.resolve("all.jar"),
                        write(work.resolve("manifest"), "Class-Path: absent.jar all.jar ../my%20deps/base.JAR\n"))
                .succeeded();
        write(libs.resolve("notes.txt"), "no jar");
        Path source = write(
                work.resolve("Twice.mj"),
                "aspect Twice { <X extends Base> add int X.my#twice() { return 2 * size(); } }");
        String classPath = libs + File.separator + "*";

        morphweave("compile", "-cp", classPath, "--no-weave", "-d", work.resolve("aspect"), source)
                .succeeded();
        Path aspects = Files.createDirectory(work.resolve("aspects"));
        jar("cf", aspects.resolve("twice.jar"), "-C", work.resolve("aspect"), ".")
                .succeeded();
        Outcome woven =
                morphweave("weave", "-cp", classPath, "--aspects", aspects + "/*", "-o", work.resolve("out"), app);

        assertThat(woven.succeeded().err()).isEmpty();
        assertThat(woven.out()).contains("1 member added");
        assertThat(morphweave("check", "-cp", work + "/absent/*", source)
                        .exitedWith(1)
                        .err())
                .contains("absent is no folder");
    }

    /** Each tool names the file that it could not find, and so shows how it read the argument. */
    @ParameterizedTest
    @ValueSource(
            strings = {"# a comment\r\n\t'a b.java' # another", "a\" \"b.java", "\"a \\\n    b.java\"", "\"a\\ b.java\n"
            })
    void readsAnArgumentFileAsJavacDoes(String text) throws IOException {
        String argument = "@" + write(work.resolve("my arguments"), text);

        assertThat(javac(argument).err()).contains("file not found: a b.java");
        assertThat(morphweave("check", argument).exitedWith(1).err()).contains("cannot read a b.java: no such file");
    }

    @Test
    void takesTheCommandFromAFileInUtf16() throws IOException {
        Path file = Files.writeString(work.resolve("arguments"), "check a\\b#.mj", StandardCharsets.UTF_16);

        assertThat(morphweave("@" + file).exitedWith(1).err()).contains("cannot read a\\b#.mj");
    }

    @Test
    void anAtSignCanBeMeantAsItIs() throws IOException {
        assertThat(morphweave("check", "@A.mj").exitedWith(1).err()).contains("argument file A.mj: no such file");
        assertThat(morphweave("check", "@@A.mj").exitedWith(1).err()).contains("cannot read @A.mj");
        assertThat(morphweave("check", "@" + write(work.resolve("outer"), "@A.mj"))
                        .exitedWith(1)
                        .err())
                .contains("cannot read @A.mj");
    }

    @Test
    void theProgramsArgumentsStayAsTheyAre() throws IOException {
        Path source = write(work.resolve("Main.mj"), """
                class Main {
                  public static void main(String[] a) { System.exit(String.join("|", a).equals("one two|@absent|@@x") ? 7 : 8); }
                }
                """);
        Path file = write(
                work.resolve("arguments"), "--main Main '" + source.toString().replace('\\', '/') + "' -- 'one two'");

        morphweave("run", "@" + file, "@absent", "@@x").exitedWith(7);
    }
}
