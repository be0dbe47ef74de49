package io.morphweave.it.faults;

import static io.morphweave.it.Tools.morphweave;
import static io.morphweave.it.Tools.withRuntime;
import static io.morphweave.it.faults.Fixtures.path;
import static io.morphweave.it.faults.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.AgentJar;
import io.morphweave.it.Jdk;
import io.morphweave.it.Kotlin;
import io.morphweave.it.Outcome;
import io.morphweave.it.StandardAspects;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kotlin resumes a suspend function by calling it again, and the function returns a marker when it suspends. */
class SuspendFunctionsTest {
    private static final String MAIN = "suspending.SuspendingKt";
    private static final List<String> ONCE_FOR_EACH_CALL = List.of(
            "pay[shop, 250] shop:250",
            "tail[tail] pay[tail, 1] tail:1",
            "defaults[shop, 5] shop:5",
            "countDown[2] countDown[1] countDown[0] 2",
            "fails[broke] threw broke",
            "twice[ab] abab",
            "greet[Ann] hello Ann",
            "closed[closed] hidden[closed] closed!",
            "opened[opened] opened",
            "opened[branch] opened[branch] branch?",
            "found[found] found",
            "coin[coin] coin",
            "verify[1, DE] DE1",
            "filed[part] part",
            "invokeSuspend[kotlin.Unit] lambda.",
            "tail[reference] pay[reference, 1] reference:1",
            "plain",
            "body(standard) threw busy");
    private static final List<String> UNADVISED = ONCE_FOR_EACH_CALL.stream()
            .map(line -> line.replaceAll("\\w+\\[.*?] ", ""))
            .toList();

    @TempDir
    static Path work;

    private static Fixtures fixtures;
    private static Path aspects;

    private record Weave(List<String> warnings, List<String> output) {}

    @BeforeAll
    static void compile() throws Exception {
        fixtures = new Fixtures(work);
        aspects = fixtures.aspects("suspending", Kotlin.classes(), Kotlin.libraries());
    }

    @Test
    void execAdviceThatProceedsLastRunsOnceWithTheRealArguments() throws Exception {
        assertThat(weave(aspects, "--only", "BeforeExec")).isEqualTo(new Weave(List.of(), ONCE_FOR_EACH_CALL));
    }

    @Test
    void soDoesCallAdvice() throws Exception {
        // super.opened(...) is no site.
        List<String> expected = ONCE_FOR_EACH_CALL.stream()
                .map(line -> line.replace("opened[branch] opened", "opened"))
                .toList();

        assertThat(weave(aspects, "--only", "BeforeCall")).isEqualTo(new Weave(List.of(), expected));
    }

    @Test
    void theAgentDoesTheSameAlsoWithJacocosProbesInTheAspect() throws Exception {
        Path probed = fixtures.fresh();
        Jdk.CURRENT
                .java("-jar", tool("org.jacoco.cli"), "instrument", aspects, "--dest", probed)
                .succeeded();

        Outcome outcome = Jdk.CURRENT.java(
                "-javaagent:" + AgentJar.writeIn(work) + "=include=suspending.*,only=BeforeExec",
                "-Djacoco-agent.output=none",
                "-cp",
                path(Kotlin.classes(), Kotlin.libraries(), probed, tool("org.jacoco.agent")),
                MAIN);

        assertThat(outcome.succeeded().outLines()).isEqualTo(ONCE_FOR_EACH_CALL);
    }

    @Test
    void adviceThatCountsOnTheOutcomeIsSkippedWithAWarning() throws Exception {
        Weave weave = weave(aspects, "--only", "Afterwards");

        List<String> expected = new ArrayList<>(UNADVISED);
        expected.set(expected.indexOf("plain"), "finally looked called gave(plain) plain");
        assertThat(weave.output()).isEqualTo(expected);
        assertThat(weave.warnings())
                .filteredOn(line -> line.contains("SuspendingKt.pay("))
                .hasSize(6);
        assertThat(weave.warnings())
                .filteredOn(line -> line.contains("skips suspend lambdas"))
                .hasSize(2);
        assertThat(weave.warnings()).anyMatch(line -> line.contains("Bank.opened("));
    }

    @Test
    void aPatternWithoutAnAnnotationWarnsOnceInAClassAndOnceOfLambdas() throws Exception {
        Weave weave = weave(aspects, "--only", "Unasked");

        assertThat(weave.output()).isEqualTo(UNADVISED);
        assertThat(weave.warnings())
                .noneMatch(line -> line.contains("invokeSuspend"))
                .satisfiesOnlyOnce(line -> assertThat(line).containsPattern(" Bank\\.\\w+\\("))
                .satisfiesOnlyOnce(line -> assertThat(line).contains("skips suspend lambdas"));
    }

    @Test
    void theStandardAspectsSayThatTheyDoNothing() throws Exception {
        Weave weave = weave(StandardAspects.alone());

        assertThat(weave.output()).isEqualTo(UNADVISED);
        for (String aspect : List.of("Retrying", "Memoizing", "Logging", "AsyncMethods")) {
            assertThat(weave.warnings())
                    .anyMatch(line -> line.contains(aspect + " skips Object SuspendingKt.standard("));
        }
    }

    @Test
    void adviceThatIsWrittenForCoroutinesGetsWhatItAsksFor() throws Exception {
        Weave weave = weave(aspects, "--only", "Knowing", "--only", "BeforeExec");

        assertThat(weave.warnings()).isEmpty();
        assertThat(weave.output())
                .contains(
                        "pay[shop, 250] suspended(shop) shop:250", "invokeSuspend[kotlin.Unit] step step step lambda.");
    }

    @Test
    void aMorphingClassThatCountsOnTheOutcomeGetsAWarning() throws Exception {
        Outcome outcome = morphweave(
                "compile",
                List.of("-cp", path(Kotlin.classes(), Kotlin.libraries(), StandardAspects.alone())),
                List.of("--no-weave", "-d", fixtures.fresh(), Fixtures.sources("suspending-instances", ".mj")));

        assertThat(outcome.succeeded().err().lines().filter(line -> line.contains("warning[unsupported]")))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("Recording<Teller> may go wrong on Object Teller.greet("),
                        line -> assertThat(line).contains("Late<Bank> may go wrong on"));
    }

    @Test
    void noResumptionInKotlinxCoroutinesReachesAdvice() throws Exception {
        Path kotlin = Fixtures.kotlin();
        Path coroutines = tool("kotlinx-coroutines-core-jvm");
        Path calls = fixtures.aspects("suspending-library", kotlin);

        Path woven = fixtures.weave(calls, "-cp", kotlin, coroutines);

        assertThat(Fixtures.run(fixtures.classes("coroutines", coroutines, kotlin), woven, kotlin, calls))
                .containsExactly("[1:1, 2:3, 3:6, 4:10]", "cancelled: null", "saw a call: true");
    }

    @Test
    void aProgramWithoutKotlinDoesNotPayForTheAnalysis() throws Exception {
        Path source = Files.writeString(work.resolve("Plain.mj"), """
                class Plain {
                  public String text() { return "woven"; }
                  public static void main(String[] args) { System.out.println(new Plain().text()); }
                }
                aspect Late {
                  exec String Plain.text() { return proceed() + "!"; }
                  <R> [m] for (public R m() : Plain.methods) add String Plain.late#m() { return this.m() + "!"; }
                }
                """);
        Path classes = fixtures.fresh();
        morphweave("compile", "--no-weave", "-d", classes, source).succeeded();

        Outcome outcome = Jdk.CURRENT.java(
                "-verbose:class", "-javaagent:" + AgentJar.writeIn(work), "-cp", withRuntime(classes), "Plain");

        assertThat(outcome.succeeded().outLines())
                .filteredOn(line -> line.contains("woven") || line.contains(".TailCalls "))
                .containsExactly("woven!");
    }

    @Test
    void explainSaysWhy() throws Exception {
        Outcome outcome = morphweave(
                "explain",
                List.of("-cp", Kotlin.libraries(), "--aspects", aspects, "--only", "Unasked"),
                List.of("--include", "suspending.*", "--why", "suspending.Bank.opened", Kotlin.classes()));

        assertThat(outcome.succeeded().out()).contains("a suspend function may return before it has a result");
    }

    private static Weave weave(Object aspectPath, String... options) throws Exception {
        Path woven = fixtures.fresh();
        Outcome outcome = morphweave(
                "weave",
                List.of("-cp", Kotlin.libraries(), "--aspects", aspectPath, "--include", "suspending.*"),
                List.of(options),
                List.of("-o", woven, Kotlin.classes()));
        return new Weave(
                outcome.succeeded()
                        .err()
                        .lines()
                        .filter(line -> line.contains("warning[skipped]"))
                        .toList(),
                Jdk.CURRENT
                        .java("-cp", withRuntime(woven, aspectPath, Kotlin.libraries()), MAIN)
                        .succeeded()
                        .outLines());
    }
}
