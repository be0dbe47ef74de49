package io.morphweave.it.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Code that has only the class files of a library still checks the library's named types and fields. */
class CompiledApartTest {
    private static final Path SOURCES = Tools.PROJECT.resolve("it/src/test/resources/contracts/apart");

    @Test
    void aliasesAndFieldsKeepTheirPredicates(@TempDir Path work) throws IOException, InterruptedException {
        Path library = work.resolve("lib");
        Path application = work.resolve("app");
        Outcome first = Tools.morphweave("compile", SOURCES.resolve("lib"), "--release", 8, "-d", library);
        assertThat(first.exitCode()).as(first.err()).isZero();
        Outcome second = Tools.morphweave("compile", SOURCES.resolve("app"), "-cp", library, "-d", application);
        assertThat(second.exitCode()).as(second.err()).isZero();

        Outcome run = Tools.java("-cp", Tools.withRuntime(library, application), "Main");

        assertThat(run.out().lines())
                .as(run.err())
                .containsExactly(
                        "0 does not satisfy n > 0; blame Main.main (Main.mj:13)",
                        "\"\"\\u\" does not satisfy !s.startsWith(\"\\\"\\\\u\"); blame Main.main (Main.mj:14)",
                        "0 does not satisfy n > 0; blame Main.main (Main.mj:15)",
                        "9 does not satisfy n < 9; blame Main.main (Main.mj:16)",
                        "1 does not satisfy n < 1; blame Main.main (Main.mj:17)");
    }
}
