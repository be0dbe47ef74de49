package io.morphweave.it.agent;

import static io.morphweave.it.agent.Stage.agent;
import static io.morphweave.it.agent.Stage.path;
import static io.morphweave.it.agent.Stage.printsOnly;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agent among class loaders, threads and other agents. Each test runs a scene of the fixture {@code Host}. */
class LoadersIT {
    private static Stage stage;
    private static Path host;
    private static String program;

    @BeforeAll
    static void build(@TempDir Path work) throws IOException {
        stage = Stage.buildIn(work);
        host = stage.jar(
                "host.jar",
                Map.of("Premain-Class", "Host", "Can-Retransform-Classes", "true", "Can-Redefine-Classes", "true"),
                stage.javac("host"));
        program = path(host, stage.classes(), stage.aspects());
    }

    @Test
    void aChildHoldsTheFieldThatItsParentDidNotGetAndCanBeCollected() throws Exception {
        printsOnly(
                Jdk.CURRENT.java(agent(""), "-cp", program, "Host", "plugin", stage.compile("plugin")),
                "103 41 42",
                "collected");
    }

    @Test
    void findsTheAspectsOfALoaderThatListsNoUrls() throws Exception {
        Path jar = stage.jar("all.jar", Map.of(), stage.classes(), stage.aspects());

        printsOnly(Jdk.CURRENT.java(agent("only=trace.Trace"), "-cp", host, "Host", "opaque", jar), "102");
    }

    @Test
    void reportsALateLoaderWhoseAspectsDisagreeAndKeepsThoseOfItsParent() throws Exception {
        Path late = stage.jar("late.jar", Map.of(), stage.compile("rival"), stage.classes());

        Outcome ran = Jdk.CURRENT
                .java(agent(""), "-cp", path(host, stage.aspects()), "Host", "child", late)
                .succeeded();

        assertThat(ran.err()).contains("java.net.URLClassLoader are not used", "error[prefix-taken]");
        assertThat(ran.outLines()).containsExactly("102");
    }

    @Test
    void weavesClassesThatHaveNeitherAFileNorAGivenName() throws Exception {
        printsOnly(
                Jdk.CURRENT.java(
                        agent("include=lib.*"),
                        "-cp",
                        path(host, stage.aspects()),
                        "Host",
                        "generated",
                        stage.classes()),
                "102");
    }

    @Test
    void matchesWhatAnEarlierAgentMadeOfTheClass() throws Exception {
        printsOnly(
                Jdk.CURRENT.java("-javaagent:" + host + "=rename", agent(""), "-cp", program, "Host", "renamed"),
                "102");
    }

    @Test
    void keepsTheShapeThroughRetransformationAndRedefinition() throws Exception {
        printsOnly(watched("retransform"), "102", "102 Book");
    }

    @Test
    void racingThreadsResolveAtOnceLoadNothingAndGetTheSameBytes() throws Exception {
        printsOnly(watched("race"), "met true, same true, woven true, loaded []");
    }

    @Test
    void leavesTheJdkAndItselfAlone() throws Exception {
        Outcome ran = Jdk.CURRENT.java(
                agent("verbose"), "-cp", path(host, stage.classes(), stage.compile("everything")), "Host", "jdk");

        assertThat(ran.succeeded().err().lines().skip(1))
                .allMatch(line -> line.matches("morphweave: wove (Host|lib\\.).*"))
                .anyMatch(line -> line.contains("lib.Item"));
    }

    private static Outcome watched(String scene) throws Exception {
        return Jdk.CURRENT.java(
                agent(""), "-javaagent:" + host + "=watch", "-cp", program, "Host", scene, stage.classes());
    }
}
