package io.morphweave.it;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.java;
import static io.morphweave.it.Tools.javac;
import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.Tools.withRuntime;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One program uses every standard aspect, in each way of weaving. No library is there until it runs. */
class StandardAspectsTest {
    private static final Path SOURCES = PROJECT.resolve("it/src/test/resources/standard-aspects");
    private static final String ASPECTS = StandardAspects.alone();
    private static final String QUICK = "-XX:TieredStopAtLevel=1";

    @TempDir
    static Path work;

    private static Path unwoven;
    private static Path compiled;

    @BeforeAll
    static void compile() {
        unwoven = work.resolve("unwoven");
        compiled = work.resolve("compiled");
        quiet(javac("-Xlint:all", "-proc:none", "-cp", ASPECTS, "-d", unwoven, SOURCES.resolve("Shop.java")));
        String both = ASPECTS + File.pathSeparator + unwoven;
        quiet(morphweave("compile", "--no-weave", "-cp", both, "-d", unwoven, SOURCES.resolve("Main.mj")));
        quiet(morphweave("compile", "-cp", ASPECTS, "-d", compiled, SOURCES));
    }

    @Test
    void compiledAtOnce() throws Exception {
        printsWhatIsExpected(List.of(), compiled);
    }

    @Test
    void wovenAsClassFiles() throws Exception {
        Path woven = work.resolve("woven");
        quiet(morphweave("weave", "--aspects", ASPECTS, "-o", woven, unwoven));

        printsWhatIsExpected(List.of(), woven);
    }

    @Test
    void aProgramThatUsesNoneIsLeftAloneWithoutAWarning() throws Exception {
        Path plain = work.resolve("plain");
        javac("-d", plain, Files.writeString(work.resolve("Plain.java"), "class Plain { void run() {} }"))
                .succeeded();

        assertThat(quiet(morphweave("weave", "--aspects", ASPECTS, "-o", work.resolve("same"), plain))
                        .out())
                .startsWith("1 class read, 0 changed");
    }

    @Test
    void wovenByTheAgent() throws Exception {
        printsWhatIsExpected(List.of("-javaagent:" + AgentJar.writeIn(work)), unwoven);
    }

    @Test
    void onlyTheMethodsThatNeedALibraryMissIt() throws Exception {
        Outcome ran = quiet(java(QUICK, "-cp", withRuntime(compiled, ASPECTS), "Main"));

        String fix = ": add it to the dependencies or the class path";
        assertThat(ran.outLines())
                .startsWith(
                        "@Memoize on Shop.fibonacci needs com.github.ben-manes.caffeine:caffeine" + fix,
                        "@Timed on Shop.total needs io.micrometer:micrometer-core" + fix)
                .endsWith(expected().stream().skip(2).toArray(String[]::new));
    }

    private static void printsWhatIsExpected(List<String> options, Path classes) throws Exception {
        Outcome ran = quiet(java(QUICK, options, "-cp", withRuntime(classes, StandardAspects.withLibraries()), "Main"));

        assertThat(ran.outLines()).isEqualTo(expected());
    }

    private static List<String> expected() throws Exception {
        return Files.readAllLines(SOURCES.resolve("expected.txt"));
    }

    private static Outcome quiet(Outcome outcome) {
        assertThat(outcome.succeeded().err()).isEmpty();
        return outcome;
    }
}
