package io.morphweave.it.jars;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Jdk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On Commons Lang, a modular multi-release jar. */
class ReproducibilityTest {
    private static final String ASPECT = """
            aspect Counts {
              <X, R, U*> [m] for (public R m(U) : X.methods) {
                add int X.count#m = 0;
                exec R X.m(U u) { Runnable count = () -> this.count#m++; count.run(); return proceed(); }
              }
            }
            """;

    @Test
    void threadsTimeZoneLocaleFolderAndAnEarlierWeaveChangeNoByte(@TempDir Path here, @TempDir Path there)
            throws Exception {
        Path library = Path.of(StringUtils.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Work work = new Work(here);
        Path aspect = work.aspect(ASPECT);
        Path first = work.woven(aspect, library);
        Work other = new Work(Files.createDirectory(there.resolve("another folder")));
        Path sameAspect = other.aspect(ASPECT);

        for (List<String> options : List.of(
                List.of("-XX:ActiveProcessorCount=1", "-Duser.timezone=Pacific/Kiritimati", "-Duser.language=tr"),
                List.of("-XX:ActiveProcessorCount=7", "-Duser.timezone=America/Adak"))) {
            Path out = other.fresh(".jar");
            Jdk.CURRENT
                    .java(
                            options,
                            "-cp",
                            System.getProperty("java.class.path"),
                            "io.morphweave.cli.Main",
                            "weave",
                            "--aspects",
                            sameAspect,
                            "-o",
                            out,
                            Files.copy(library, other.fresh(".jar")))
                    .succeeded();
            assertThat(Files.mismatch(out, first)).as("with %s", options).isEqualTo(-1);
        }
        assertThat(Files.mismatch(work.woven(aspect, first), first))
                .as("woven twice")
                .isEqualTo(-1);

        Path edited = work.aspect(ASPECT.replace("= 0", "= 1"));
        Path clean = work.woven(edited, library);
        assertThat(Files.mismatch(clean, first)).isNotEqualTo(-1);
        assertThat(Files.mismatch(work.woven(edited, first), clean))
                .as("with an edited aspect")
                .isEqualTo(-1);
    }
}
