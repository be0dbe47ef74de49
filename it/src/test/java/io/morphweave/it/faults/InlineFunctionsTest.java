package io.morphweave.it.faults;

import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Kotlin;
import io.morphweave.it.Outcome;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kotlin's callers run their own copy of an inline function, which gets no advice. */
class InlineFunctionsTest {
    @Test
    void adviceThatSinglesOneOutGetsAWarning(@TempDir Path work) throws Exception {
        Fixtures fixtures = new Fixtures(work);
        Path aspects = fixtures.aspects("inlining", Kotlin.classes(), Kotlin.libraries());

        Outcome outcome = morphweave(
                "weave",
                List.of("-cp", Kotlin.libraries(), "--aspects", aspects, "--include", "inlining.*"),
                List.of("-o", fixtures.fresh(), Kotlin.classes()));

        assertThat(outcome.succeeded().err().lines().filter(line -> line.contains("warning[skipped]")))
                .allMatch(line -> line.contains("it is inline"))
                .map(line -> line.replaceAll(".* Vault\\.(\\w+).*", "$1"))
                .containsExactlyInAnyOrder(
                        "open", "mangled", "failing", "reified", "waiting", "getSize", "named", "called", "forbidden");
    }
}
