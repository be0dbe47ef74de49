package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import io.morphweave.it.Tools;
import io.morphweave.weaver.WeaveOptions;
import io.morphweave.weaver.Weaver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KilledWeaveTest {
    private static final String HALF_WAY = "half way";

    /** Weaves {@code ASPECTS INPUT OUT}, but stops after the first class until its input is closed. */
    static final class Stalling {
        private Stalling() {}

        public static void main(String[] arguments) {
            Weaver.weave(WeaveOptions.builder()
                    .aspectPath(List.of(Path.of(arguments[0])))
                    .inputs(List.of(Path.of(arguments[1])))
                    .output(Path.of(arguments[2]))
                    .progress((done, total) -> {
                        System.out.println(HALF_WAY);
                        new Scanner(System.in, StandardCharsets.UTF_8).hasNext();
                    })
                    .build());
        }
    }

    @ParameterizedTest
    @CsvSource({"new.jar, false", "new folder, false", "in place, true"})
    void leavesTheOutputAsItWasAndTheNextWeaveClearsUp(String name, boolean isInPlace, @TempDir Path root)
            throws Exception {
        Work work = new Work(root);
        Path aspect = work.aspect(Work.MARK);
        Path in = work.javac(List.of(), Work.MAIN, Work.PART);
        Map<String, byte[]> unwoven = Zips.read(in);
        Map<String, byte[]> clean = Zips.read(work.woven(aspect, in));
        Path out = isInPlace ? in : root.resolve(name);

        Process weave = Tools.process(
                        Jdk.CURRENT.tool("java"),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Stalling.class.getName(),
                        aspect,
                        in,
                        out)
                .start();
        try {
            assertThat(weave.inputReader().readLine()).isEqualTo(HALF_WAY);
            work.woven(aspect, in);
            assertThat(stagingFolders(root)).as("one that is in use stays").hasSize(1);
        } finally {
            // Through the handle, which leaves the process's input open until it is dead.
            weave.toHandle().destroyForcibly();
            weave.waitFor();
        }

        assertThat(stagingFolders(root)).hasSize(1);
        assertThat(Files.exists(out)).isEqualTo(isInPlace);
        assertThat(Zips.read(in)).containsAllEntriesOf(unwoven);
        Work.weave(aspect, out, in).succeeded();
        assertThat(stagingFolders(root)).isEmpty();
        assertThat(Zips.read(out)).containsExactlyInAnyOrderEntriesOf(clean);
    }

    private static List<Path> stagingFolders(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(path -> path.getFileName().toString().startsWith(".morphweave-staging-"))
                    .toList();
        }
    }
}
