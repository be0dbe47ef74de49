package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A descriptor of version 2, and code with dyn, contracts and once. The fixture's jars are never made again. */
class FormatTwoTest {
    private static final Path FIXTURE = Tools.PROJECT.resolve("it/src/test/resources/format-2");
    private static final Path COMPILED = FIXTURE.resolve("compiled.jar");
    private static final Path WOVEN = FIXTURE.resolve("woven.jar");

    @Test
    void theWovenClassesRunOnThisRuntime() throws Exception {
        assertRuns(WOVEN);
    }

    @Test
    void theCompiledAndTheWovenClassesWeaveToOneResultThatRuns(@TempDir Path root) throws Exception {
        Work work = new Work(root);
        Path clean = work.woven(COMPILED, COMPILED);

        assertRuns(clean);
        assertThat(Zips.read(work.woven(COMPILED, WOVEN))).containsExactlyInAnyOrderEntriesOf(Zips.read(clean));
    }

    private static void assertRuns(Path jar) throws Exception {
        assertThat(Work.printedBy("shop.Main", jar)).isEqualTo(Files.readAllLines(FIXTURE.resolve("expected.txt")));
    }
}
