package io.morphweave.it.agent;

import static io.morphweave.it.agent.Stage.agent;
import static io.morphweave.it.agent.Stage.path;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The thread that loads the weaver's classes ahead of their use. */
class PreloadIT {
    private static final Pattern AGENT_CLASS = Pattern.compile("io\\.morphweave\\.agent\\.\\S+(?= source: file:)");
    private static final String WEAVER = "io.morphweave.agent.weaver.internal.rewrite.ClassWeaver";
    private static Stage stage;
    private static String program;

    @BeforeAll
    static void build(@TempDir Path work) throws IOException {
        stage = Stage.buildIn(work);
        program = path(stage.classes(), stage.javac("patient"));
    }

    @Test
    void loadsAboutWhatAWeaveNeeds() throws Exception {
        Set<String> needed = loaded(1, "include=lib.**", path(program, stage.aspects()));
        Set<String> preloaded = loaded(2, "include=none.**", path(program, stage.aspects()));

        assertThat(preloaded).contains(WEAVER);
        assertThat(needed.stream().filter(name -> !preloaded.contains(name)))
                .as("missing from CommonClasses")
                .hasSizeLessThan(needed.size() / 5);
        assertThat(preloaded.stream().filter(name -> !needed.contains(name)))
                .as("needless in CommonClasses")
                .hasSizeLessThan(needed.size() / 5);
    }

    @Test
    void findsTheRelocatedClasses() throws Exception {
        // The folder alone starts the thread, and gives the main thread no aspect to analyse.
        Path root = stage.root().resolve("no aspects");
        Files.createDirectories(root.resolve("META-INF/morphweave"));

        assertThat(loaded(2, "", path(program, root)))
                .contains(WEAVER, "io.morphweave.agent.javassist.bytecode.StackMapTable");
    }

    @Test
    void needsAnAspectAndASecondCore() throws Exception {
        assertThat(loaded(2, "", program)).isNotEmpty().doesNotContain(WEAVER);
        assertThat(loaded(1, "include=none.**", path(program, stage.aspects())))
                .isNotEmpty()
                .doesNotContain(WEAVER);
    }

    private static Set<String> loaded(int cores, String options, String classPath) throws Exception {
        Outcome ran = Jdk.CURRENT.java(
                "-XX:ActiveProcessorCount=" + cores, "-Xlog:class+load", agent(options), "-cp", classPath, "Patient");
        return AGENT_CLASS
                .matcher(String.join("\n", ran.succeeded().outLines()))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
