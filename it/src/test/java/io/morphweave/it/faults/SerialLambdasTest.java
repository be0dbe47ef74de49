package io.morphweave.it.faults;

import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stream names the match that made a lambda, not its place among what a weave generated. */
class SerialLambdasTest {
    private static final Path CASE = Tools.PROJECT.resolve("it/src/test/resources/cases/faults/serialisable-lambdas");

    private static final String EARLIER = """
        aspect Earlier {
          <X extends Plain> add Text X.another#name() { return () -> "another " + nameof(X); }
          exec String Thing.title() { Text later = () -> proceed(); return (String) later.get(); }
        }
        """;

    @Test
    void anotherJvmReadsThemAfterAWeaveWithMoreAspects(@TempDir Path work) throws Exception {
        Path woven = work.resolve("woven");
        Path earlier = work.resolve("earlier");
        Path stream = work.resolve("stream");
        morphweave("compile", "-d", woven, CASE).succeeded();
        morphweave(
                        "compile",
                        "--no-weave",
                        "-cp",
                        woven,
                        "-d",
                        earlier,
                        Files.writeString(work.resolve("E.mj"), EARLIER))
                .succeeded();
        Path again = new Fixtures(work).weave(Fixtures.path(earlier, woven), woven);

        Tools.java("-cp", Tools.withRuntime(woven), "Main", stream).succeeded();

        assertThat(Tools.java("-cp", Tools.withRuntime(again, earlier), "Main", stream)
                        .succeeded()
                        .outLines())
                .isEqualTo(Files.readAllLines(CASE.resolve("expected.txt")));
    }
}
