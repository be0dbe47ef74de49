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

    /** Its classes hold copies of the advice of that time. The jar is never made again. */
    @Test
    void classesThatAnEarlierReleaseWoveRunAsTheyAreAndWovenAgain() throws Exception {
        Path fixture = SOURCES.resolveSibling("standard-aspects-released");
        Path old = fixture.resolve("woven.jar");
        Path again = work.resolve("again");
        Path drop = work.resolve("drop");
        quiet(morphweave("weave", "--aspects", ASPECTS, "-o", again, old));
        quiet(javac("-proc:none", "-cp", withRuntime(old, ASPECTS), "-d", drop, fixture.resolve("Drop.java")));

        for (Path classes : List.of(old, again)) {
            assertThat(printed("Main", classes)).isEqualTo(Files.readAllLines(fixture.resolve("expected.txt")));
        }
        assertThat(printed("Drop", old + File.pathSeparator + drop))
                .containsExactly(
                        "3 2",
                        "@Memoize on Main.echo was woven with aspects older than MemoCache;"
                                + " weave the class again to reach its caches");
    }

    @Test
    void aDiscardedLoaderIsCollectedWhetherOrNotItHasTheAspects() throws Exception {
        Path sources = SOURCES.resolveSibling("standard-aspects-loaders");
        Path app = work.resolve("app");
        Path host = work.resolve("host");
        quiet(morphweave("compile", "-cp", ASPECTS, "-d", app, sources.resolve("App.mj")));
        quiet(javac("-proc:none", "-d", host, sources.resolve("Host.java")));
        String all = StandardAspects.withLibraries();
        String libraries = all.substring(ASPECTS.length() + 1);

        assertThat(List.of(
                        java(QUICK, "-cp", withRuntime(host, all), "Host", app),
                        java(QUICK, "-cp", withRuntime(host, libraries), "Host", app, ASPECTS)))
                .allSatisfy(ran -> assertThat(quiet(ran).outLines())
                        .containsExactly("Stats[hits=0, misses=1, evictions=0, size=1]", "collected"));
    }

    private static List<String> printed(String main, Object classes) throws Exception {
        return quiet(java(QUICK, "-cp", withRuntime(classes, StandardAspects.withLibraries()), main))
                .outLines();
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
