package io.morphweave.it.agent;

import static io.morphweave.it.agent.Stage.agent;
import static io.morphweave.it.agent.Stage.path;
import static io.morphweave.it.agent.Stage.printsOnly;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes that the agent could pass over: each is woven, or there is a warning. */
class OmissionsIT {
    private static Stage stage;
    private static Path loaders;
    private static Path user;
    private static Path all;

    @BeforeAll
    static void build(@TempDir Path work) throws IOException {
        stage = Stage.buildIn(work);
        loaders = stage.jar("loaders.jar", Map.of("Premain-Class", "Loaders"), stage.javac("loaders"));
        user = stage.javac("user");
        all = stage.root().resolve("all");
        for (Path folder : List.of(stage.classes(), stage.aspects(), user)) {
            for (Path file : Tools.filesIn(folder, "")) {
                Path copy = all.resolve(folder.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"java.servlet", "jdk.acme"})
    void weavesALibraryWhoseModuleIsNamedLikeTheJdks(String name) throws Exception {
        Path module = module(name, stage.classes(), stage.aspects());

        printsOnly(Jdk.CURRENT.java(agent(""), "-p", module, "-m", name + "/lib.Main"), "101 102");
    }

    @Test
    void weavesClassesThatAreOnlyNamedLikeProxies() throws Exception {
        String classPath = path(stage.classes(), stage.aspects(), stage.javac("lookalikes"));

        printsOnly(Jdk.CURRENT.java(agent(""), "-cp", classPath, "jdk.internal.acme.Names"), "101 102 103");
    }

    @Test
    void weavesALayerWithALoaderForEachModule() throws Exception {
        printsOnly(
                run(
                        "",
                        "layer",
                        module("user", user),
                        module("library", stage.classes()),
                        module("aspects", stage.aspects())),
                "105 101");
    }

    @Test
    void findsAspectsBesideAClassOfALoaderThatListsNothing() throws Exception {
        printsOnly(run("", "terse", all), "105 101");
    }

    @Test
    void warnsOfUrlsThatCannotBeListedAndTakesNamesInstead() throws Exception {
        warns(run("", "unlisted", all), "5 1", "cannot be listed", "memory:/");
        printsOnly(run("only=trace.Trace", "unlisted", all), "105 101");
    }

    @Test
    void warnsOfAnAspectThatALoaderGetsLate() throws Exception {
        warns(run("", "growing", stage.classes(), stage.aspects(), user), "5 1", "aspect trace.Trace is not used");
    }

    @Test
    void warnsOfAClassThatAnEarlierAgentLoaded() throws Exception {
        Outcome ran = Jdk.CURRENT.java("-javaagent:" + loaders, agent(""), "-cp", all, "lib.Main");

        warns(ran, "1 102", "lib.Item is not woven: it was loaded before");
    }

    @Test
    void warnsOfAnIncludedClassOnTheBootClassPath() throws Exception {
        Outcome ran = Jdk.CURRENT.java(
                agent("include=lib.Book"), "-Xbootclasspath/a:" + stage.classes(), "-cp", stage.aspects(), "lib.Main");

        warns(ran, "1 2", "lib.Book is not woven: it is on the boot class path");
    }

    private static Path module(String name, Path... folders) throws IOException {
        return stage.jar(name + ".jar", Map.of("Automatic-Module-Name", name), folders);
    }

    private static Outcome run(String options, String scene, Path... paths) throws Exception {
        return Jdk.CURRENT.java(agent(options), "-cp", loaders, "Loaders", scene, List.of(paths));
    }

    private static void warns(Outcome ran, String printed, String... words) {
        assertThat(ran.succeeded().outLines()).containsExactly(printed);
        assertThat(ran.err()).containsOnlyOnce("morphweave: warning").contains(words);
    }
}
