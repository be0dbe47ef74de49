package io.morphweave.it.agent;

import static io.morphweave.it.agent.Stage.agent;
import static io.morphweave.it.agent.Stage.path;
import static io.morphweave.it.agent.Stage.printsOnly;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Starting the packaged agent: its options, its class path and its errors. */
class SetUpIT {
    private static Stage stage;

    @BeforeAll
    static void build(@TempDir Path work) throws IOException {
        stage = Stage.buildIn(work);
    }

    @Test
    void isOneJarWithNoCompilerAndNoClassThatCouldClash() throws Exception {
        Outcome printed = Tools.finish(Tools.process(Tools.PROJECT.resolve("bin/morphweave"), "path", "agent"));
        assertThat(printed.succeeded().outLines())
                .containsExactly(Stage.AGENT.toRealPath().toString());
        try (ZipFile jar = new ZipFile(Stage.AGENT.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")) {
                    assertThat(entry.getName())
                            .matches("io/morphweave/(runtime|agent/(weaver|typesystem|javassist))/.*");
                    assertThat(new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1))
                            .doesNotContain("misc/Unsafe", "misc.Unsafe");
                }
            }
        }
    }

    @Test
    void needsNoFlagAndGivesNoWarningOnJdk25() throws Exception {
        Path copy = Files.copy(Stage.AGENT, stage.root().resolve("the agent.jar"));

        printsOnly(
                Jdk.of(25).java("-javaagent:" + copy, "-cp", path(stage.classes(), stage.aspects()), "lib.Main"),
                "101 102");
    }

    @Test
    void givesTheBytesOfTheCommandLineAndLeavesThemAloneAfterwards() throws Exception {
        Path dump = stage.root().resolve("dump");
        Path woven = stage.root().resolve("woven");
        Tools.morphweave("weave", "--aspects", stage.aspects(), "-o", woven, stage.classes())
                .succeeded();

        Outcome ran = stage.runMain("verbose,dump=" + dump, stage.classes(), stage.aspects())
                .succeeded();

        assertThat(ran.err()).contains("[trace.Trace]", "morphweave: wove lib.Book: 1 advised, 1 added");
        assertThat(Tools.filesIn(dump, ""))
                .hasSize(2)
                .allSatisfy(file -> assertThat(file).hasSameBinaryContentAs(woven.resolve(dump.relativize(file))));
        Outcome again = stage.runMain("verbose", woven, stage.aspects());
        assertThat(again.outLines()).containsExactly("101 102");
        assertThat(again.err()).doesNotContain("wove");
        printsOnly(stage.runMain("exclude=lib.Book", woven, stage.aspects()), "101 102");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"include=lib.Book,include=other.**|1 102", "include=lib.*,exclude=**.B*k|101 2"})
    void weavesOnlyTheChosenClasses(String options, String printed) throws Exception {
        printsOnly(stage.runMain(options, stage.classes(), stage.aspects()), printed);
    }

    @Test
    void findsAspectsThroughAManifestInAJarWithoutFolders() throws Exception {
        stage.jar("the aspects.jar", Map.of("Class-Path", "main.jar"), stage.aspects());
        Path main = stage.jar(
                "main.jar",
                Map.of("Main-Class", "lib.Main", "Class-Path", "absent.jar the%20aspects.jar"),
                stage.classes());

        printsOnly(Jdk.CURRENT.java(agent(""), "-jar", main), "101 102");
    }

    @Test
    void loadsNoWeaverAndLinksNoLambdaWithoutAspects() throws Exception {
        Outcome ran = Jdk.CURRENT
                .java(agent("include=lib.**"), "-Xlog:class+load", "-cp", stage.classes(), "lib.Main")
                .succeeded();

        assertThat(ran.outLines().stream().filter(line -> line.contains("] io.morphweave.")))
                .isNotEmpty()
                .noneMatch(line -> line.matches(".*] \\S*(javassist|Weaver|Planner|Lambda).*"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "includ=lib.*|2|unknown agent option 'includ=lib.*'",
                "include|2|'include' needs a value",
                "verbose=no|2|'verbose' takes no value",
                "dump=pom.xml|1|cannot dump to pom.xml",
                "only=Trase|1|there is no aspect Trase"
            })
    void stopsAtAWrongOption(String options, int exitCode, String message) throws Exception {
        stops(stage.runMain(options, stage.classes(), stage.aspects()), exitCode, message);
    }

    @Test
    void goesOnWithoutAnUnreadableAspectUnlessItIsNamed() throws Exception {
        Path broken = stage.root().resolve("broken");
        Path descriptors = Files.createDirectories(broken.resolve("META-INF/morphweave"));
        Files.copy(
                stage.compile("rival").resolve("META-INF/morphweave/Rival.aspect"),
                descriptors.resolve("Rival.aspect"));
        Files.writeString(descriptors.resolve("a.Damaged.aspect"), "garbage");

        Outcome ran =
                stage.runMain("", stage.classes(), broken, stage.aspects()).succeeded();

        assertThat(ran.outLines()).containsExactly("101 102");
        assertThat(ran.err())
                .contains("aspect Rival is not used: the class of aspect", "aspect a.Damaged is not used")
                .doesNotContain("error");
        stops(stage.runMain("only=Damaged", stage.classes(), broken), 1, "a.Damaged.aspect");
    }

    @Test
    void stopsAtAspectsThatDisagreeUnlessOneIsLeftOut() throws Exception {
        Path rival = stage.compile("rival");

        stops(stage.runMain("", stage.classes(), stage.aspects(), rival), 1, "error[prefix-taken]");
        printsOnly(stage.runMain("only=Trace", stage.classes(), stage.aspects(), rival), "101 102");
    }

    @Test
    void namesAClassThatCannotBeWovenAndGoesOn() throws Exception {
        Outcome ran = Jdk.CURRENT.java(
                agent(""), "-cp", path(stage.classes(), stage.aspects(), stage.javac("taken")), "Taken");

        assertThat(ran.succeeded().err())
                .contains("morphweave: Taken is not woven: ", "error[name-taken]", "trace$name");
        assertThat(ran.outLines()).containsExactly("101");
    }

    private static void stops(Outcome ran, int exitCode, String message) {
        assertThat(ran.exitedWith(exitCode).err())
                .containsOnlyOnce("morphweave: ")
                .contains(message);
        assertThat(ran.out()).isEmpty();
    }
}
