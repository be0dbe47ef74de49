package io.morphweave.it.faults;

import static io.morphweave.it.faults.Fixtures.path;
import static io.morphweave.it.faults.Fixtures.tool;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Weaving beside the real JaCoCo agent and Mockito's inline mocks. */
class OtherAgentsIT {
    private static final String MOCKITO =
            path(tool("mockito-core"), tool("byte-buddy"), tool("byte-buddy-agent"), tool("objenesis"));

    /** The coverage of Prices.java: only the {@code throw} has not run. */
    private static final Map<Integer, Boolean> COVERED =
            Map.of(3, true, 7, true, 8, true, 9, false, 11, true, 14, true, 16, true);

    private static final int LAST_LINE = 17;

    @TempDir
    static Path work;

    private static Fixtures fixtures;
    private static Path plain;
    private static Path aspects;
    private static Path woven;
    private static Path mocks;

    @BeforeAll
    static void build() throws IOException {
        fixtures = new Fixtures(work);
        plain = fixtures.classes("shop");
        aspects = fixtures.aspects("shop", plain);
        woven = fixtures.weave(aspects, plain);
        mocks = fixtures.classes("mockito", woven, aspects, MOCKITO);
    }

    /** A report needs the classes that JaCoCo was handed, which are the woven ones if it came second. */
    @ParameterizedTest
    @CsvSource({
        "jacoco morphweave, false, false",
        "morphweave jacoco, false, true",
        "jacoco, true, true",
        "jacoco morphweave, true, true"
    })
    void coverageIsRecorded(String agents, boolean isWovenAhead, boolean reportsOnWoven) throws Exception {
        Path folder = fixtures.fresh();

        Outcome ran = run(agents, folder, isWovenAhead, "Main");

        assertThat(ran.outLines()).containsExactly("32 EUR!");
        assertThat(coverage(folder, reportsOnWoven ? woven : plain)).isEqualTo(COVERED);
    }

    @ParameterizedTest
    @CsvSource({
        "mockito, true",
        "morphweave mockito, false",
        "morphweave=include=shop.* mockito, true",
        "mockito jacoco morphweave=include=shop.*, false"
    })
    void aStubReplacesAMethodWithItsAdvice(String agents, boolean isWovenAhead) throws Exception {
        assertThat(run(agents, fixtures.fresh(), isWovenAhead, "Mocks").outLines())
                .containsExactly(
                        "stubbed: 1 9 []",
                        "real method: 30 [price] [price]",
                        "spy: 35 2 [total, price]",
                        "default method: 2 [tax]",
                        "static: JPY []",
                        "real static: EUR! []",
                        "construction: 0 1 []",
                        "afterwards: 32 EUR! [total, price, tax]");
    }

    private static Outcome run(String agents, Path folder, boolean isWovenAhead, String main) throws Exception {
        List<String> options = Arrays.stream(agents.split(" "))
                .map(name -> "-javaagent:" + agent(name, folder))
                .toList();
        String classPath = Tools.withRuntime(isWovenAhead ? woven : plain, aspects, mocks, MOCKITO);
        Outcome ran = Jdk.CURRENT.java(options, "-cp", classPath, main).succeeded();
        assertThat(ran.err()).doesNotContain("morphweave", "error");
        return ran;
    }

    private static String agent(String name, Path folder) {
        return switch (name) {
            case "jacoco" -> tool("org.jacoco.agent") + "=includes=shop.*,destfile=" + folder.resolve("jacoco.exec");
            case "mockito" -> tool("mockito-core").toString();
            default -> Tools.PROJECT.resolve("cli/target/morphweave-agent.jar") + name.substring("morphweave".length());
        };
    }

    /** Whether each line of Prices.java that JaCoCo reports on has run. */
    private static Map<Integer, Boolean> coverage(Path folder, Path classes) throws Exception {
        Path report = folder.resolve("report.xml");
        Jdk.CURRENT
                .java(
                        "-jar",
                        tool("org.jacoco.cli"),
                        "report",
                        folder.resolve("jacoco.exec"),
                        "--classfiles",
                        classes.resolve("shop/Prices.class"),
                        "--xml",
                        report)
                .succeeded();
        return Pattern.compile("<line nr=\"(\\d+)\" mi=\"\\d+\" ci=\"(\\d+)\"")
                .matcher(Files.readString(report))
                .results()
                .filter(line -> Integer.parseInt(line.group(1)) <= LAST_LINE)
                .collect(Collectors.toMap(
                        line -> Integer.valueOf(line.group(1)),
                        line -> !line.group(2).equals("0")));
    }
}
