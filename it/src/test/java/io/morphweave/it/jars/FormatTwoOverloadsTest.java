package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bodies that lie in overloads of their methods. The fixture's jars are never made again. */
class FormatTwoOverloadsTest {
    private static final Path FIXTURE = Tools.PROJECT.resolve("it/src/test/resources/format-2-overloads");
    private static final Path WOVEN = FIXTURE.resolve("woven.jar");

    @Test
    void theWovenClassesRunOnThisRuntime() throws Exception {
        assertRuns(WOVEN);
    }

    @Test
    void theWovenClassesWeaveAgain(@TempDir Path root) throws Exception {
        assertRuns(new Work(root).woven(FIXTURE.resolve("compiled.jar"), WOVEN));
    }

    private static void assertRuns(Path jar) throws Exception {
        assertThat(Jdk.CURRENT
                        .java("-cp", Tools.withRuntime(jar), "Main")
                        .succeeded()
                        .outLines())
                .isEqualTo(Files.readAllLines(FIXTURE.resolve("expected.txt")));
    }
}
