package io.morphweave.it.agent;

import static io.morphweave.it.agent.Stage.agent;
import static io.morphweave.it.agent.Stage.path;
import static io.morphweave.it.agent.Stage.printsOnly;

import io.morphweave.it.Jdk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agent sees the superclass that the JVM links to. Only the marked one gets its heir advised. */
class SupertypesIT {
    private static final String MAIN = "kin.Heir$Main";
    private static Path marked;
    private static Path markedJar;
    private static Path whole;
    private static Path withoutBase;

    @BeforeAll
    static void build(@TempDir Path work) throws IOException {
        Stage stage = Stage.buildIn(work);
        Path heir = stage.javac("heir");
        Path aspect = stage.compile("marks");
        marked = stage.javac("marked-base");
        markedJar = stage.jar("marked.jar", Map.of(), marked);
        whole = stage.jar("whole.jar", Map.of(), heir, aspect);
        Files.delete(heir.resolve("kin/Base.class"));
        withoutBase = stage.jar("part.jar", Map.of(), heir, aspect);
    }

    @Test
    void takesTheFirstOnTheClassPath() throws Exception {
        printsOnly(Jdk.CURRENT.java(agent(""), "-cp", path(whole, marked), MAIN), "1");
        printsOnly(Jdk.CURRENT.java(agent(""), "-cp", path(marked, whole), MAIN), "101");
    }

    @Test
    void prefersTheBootClassPath() throws Exception {
        for (Path root : List.of(marked, markedJar)) {
            printsOnly(Jdk.CURRENT.java("-Xbootclasspath/a:" + root, agent(""), "-cp", whole, MAIN), "101");
        }
    }

    @Test
    void seesOneThatWasDefinedWithoutAFile() throws Exception {
        printsOnly(Jdk.CURRENT.java(agent(""), "-cp", withoutBase, MAIN, marked.resolve("kin/Base.class")), "101");
    }
}
