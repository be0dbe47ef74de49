package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The rest of format 1: loops, site advice, extension methods, stubs and a morphing class, in a library and its user.
 * The fixture's jars are never made again.
 */
class FormatOneLibraryTest {
    private static final Path FIXTURE = Tools.PROJECT.resolve("it/src/test/resources/format-1-library");
    private static final Path LIBRARY = FIXTURE.resolve("library.jar");
    private static final Path APPLICATION = FIXTURE.resolve("application.jar");
    private static final Path WOVEN = FIXTURE.resolve("woven.jar");

    private Work work;

    @BeforeEach
    void setUp(@TempDir Path root) {
        work = new Work(root);
    }

    @Test
    void theLibraryHasTheSitesThatTheFirstFixtureLacks() throws IOException {
        Map<String, byte[]> entries = Zips.read(LIBRARY);
        assertThat(Zips.text(entries.get("META-INF/morphweave/lib.Tools.aspect")))
                .contains("\4loop", "\7in-loop");
        assertThat(Zips.text(entries.get("META-INF/morphweave/lib.Logged.morph")))
                .contains("\5super");
        assertThat(Zips.text(entries.get("lib/Logged.class"))).contains("MorphweaveSites", "MorphweaveOpenSites");
    }

    @Test
    void theCompiledClassesWeaveAndRun() throws Exception {
        assertRuns(work.woven(LIBRARY, LIBRARY, APPLICATION));
    }

    @Test
    void theWovenClassesRunOnThisRuntime() throws Exception {
        assertRuns(WOVEN);
    }

    @Test
    void theWovenClassesWeaveAgainToWhatACleanBuildGives() throws IOException {
        assertThat(Zips.read(work.woven(LIBRARY, WOVEN)))
                .containsExactlyInAnyOrderEntriesOf(Zips.read(work.woven(LIBRARY, LIBRARY, APPLICATION)));
    }

    @Test
    void aUserThatIsCompiledAnewRunsWithTheWovenLibrary() throws Exception {
        Path classes = work.fresh("classes");
        Tools.morphweave("compile", "-cp", WOVEN, "-d", classes, FIXTURE.resolve("source/application"))
                .succeeded();

        assertRuns(classes, WOVEN);
    }

    @Test
    void newCodeCompilesAgainstTheLibraryAndSharesItsInstance() throws Exception {
        Path classes = work.fresh("classes");
        Tools.morphweave("compile", "--no-weave", "-cp", LIBRARY, "-d", classes, FIXTURE.resolve("source/later"))
                .succeeded();
        String instance = "lib/Logged$$Meter$a1e6233a7f1c.class";
        assertThat(classes.resolve(instance))
                .hasBinaryContent(Zips.read(LIBRARY).get(instance));

        assertThat(Work.printedBy("later.Main", work.woven(LIBRARY, LIBRARY, APPLICATION, classes)))
                .containsExactly(
                        "1 Gauge.read[5] -> -10", "1100 42 Gauge level=0 name=gas grade=A", "A names 3", "true");
    }

    private static void assertRuns(Path... classPath) throws Exception {
        assertThat(Work.printedBy("app.Main", classPath))
                .isEqualTo(Files.readAllLines(FIXTURE.resolve("expected.txt")));
    }
}
