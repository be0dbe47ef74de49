package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Old class files, a generated superinterface, a class outside the weave, and lambdas that the woven jar serialised. The
 * fixture's jars and stream are never made again.
 */
class FormatTwoInterfacesTest {
    private static final Path FIXTURE = Tools.PROJECT.resolve("it/src/test/resources/format-2-interfaces");
    private static final Path COMPILED = FIXTURE.resolve("compiled.jar");
    private static final Path WOVEN = FIXTURE.resolve("woven.jar");

    @Test
    void theWovenClassesRunOnThisRuntime() throws Exception {
        assertRuns(WOVEN);
    }

    @Test
    void theCompiledAndTheWovenClassesWeaveToOneResultThatReadsTheStream(@TempDir Path root) throws Exception {
        Work work = new Work(root);
        Path clean = work.woven(COMPILED, COMPILED);

        assertRuns(clean);
        assertThat(Zips.read(work.woven(COMPILED, WOVEN))).containsExactlyInAnyOrderEntriesOf(Zips.read(clean));
    }

    private static void assertRuns(Path jar) throws Exception {
        String classPath = Tools.withRuntime(jar, FIXTURE.resolve("outside.jar"));
        String stream = String.join("", Files.readAllLines(FIXTURE.resolve("stream.txt")));

        assertThat(Jdk.CURRENT
                        .java("-cp", classPath, "shapes.Main", stream)
                        .succeeded()
                        .outLines())
                .isEqualTo(Files.readAllLines(FIXTURE.resolve("expected.txt")));
    }
}
