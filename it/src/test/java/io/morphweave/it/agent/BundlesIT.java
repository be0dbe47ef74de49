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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agent in Apache Felix. Unwoven, the bundle {@code user} prints {@code 5 1}: its own number and an inherited one. */
class BundlesIT {
    private static final Path FELIX = Tools.PROJECT.resolve("it/target/tools/org.apache.felix.framework.jar");
    private static final String RUNTIME = "io.morphweave.*";

    private static Stage stage;
    private static Path container;
    private static Path user;
    private static Path library;

    @BeforeAll
    static void build(@TempDir Path work) throws IOException {
        stage = Stage.buildIn(work);
        container = work.resolve("container");
        Tools.javac("-cp", FELIX, "-d", container, Stage.SOURCES.resolve("osgi/Container.java"))
                .succeeded();
        user = stage.javac("user");
        library = bundle("library", Map.of("Export-Package", "lib"), stage.classes());
    }

    @Test
    void anImportedAspectReachesOnlyTheBundleThatImportsIt() throws Exception {
        Path aspects = bundle("aspects", Map.of("Export-Package", "trace", "Import-Package", "lib"), stage.aspects());

        printsOnly(
                run(RUNTIME, container, library, aspects, bundle("a", Map.of("Import-Package", "lib,trace"), user)),
                "105 1");
        printsOnly(
                run(
                        RUNTIME,
                        container,
                        library,
                        aspects,
                        bundle("b", Map.of("Require-Bundle", "library,aspects"), user)),
                "105 1");
    }

    @Test
    void anAspectOnTheClassPathReachesTheBundlesThatSeeIt() throws Exception {
        Path importer = bundle("c", Map.of("Import-Package", "lib"), user);

        printsOnly(run("trace," + RUNTIME, path(container, stage.aspects()), library, importer), "105 101");
        printsOnly(run(RUNTIME, path(container, stage.aspects()), library, importer), "5 1");
    }

    @Test
    void aBundlesOwnAspectAddsToItsClassesAndNeedsTheRuntime() throws Exception {
        Path own = bundle("own", Map.of("Import-Package", "lib"), stage.compile("bundled"));

        printsOnly(run(RUNTIME, container, library, own), "7 true");

        Outcome blind = run(
                "none",
                container,
                library,
                bundle("blind", Map.of("Import-Package", "lib"), user, stage.compile("kept")));
        assertThat(blind.succeeded().outLines()).containsExactly("5 1");
        assertThat(blind.err()).contains("user.User is not woven", "io.morphweave.runtime.", "its bundle cannot see");
    }

    private static Path bundle(String name, Map<String, String> headers, Path... folders) throws IOException {
        Map<String, String> all = new HashMap<>(headers);
        all.putAll(Map.of("Bundle-ManifestVersion", "2", "Bundle-SymbolicName", name));
        return stage.jar(name + ".jar", all, folders);
    }

    private static Outcome run(String delegated, Object classPath, Path... bundles) throws Exception {
        Path storage = Files.createTempDirectory(stage.root(), "storage");
        return Jdk.CURRENT.java(
                agent(""), "-cp", path(classPath, FELIX), "Container", storage, delegated, List.of(bundles));
    }
}
