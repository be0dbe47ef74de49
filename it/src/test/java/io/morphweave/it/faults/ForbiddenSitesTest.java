package io.morphweave.it.faults;

import static io.morphweave.it.faults.Fixtures.path;
import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.AgentJar;
import io.morphweave.it.Outcome;
import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javassist.bytecode.ClassFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each forbidden site is reported once, where its author wrote it. */
class ForbiddenSitesTest {
    private static final String TRIM = " calls String.trim(): use strip";
    private static final List<String> SITES = List.of(
            "Main.java:6: the static initialiser of Main" + TRIM,
            "Main.java:8: a constructor of Main writes Main.level: the level is fixed",
            "Main.java:10: Main.name" + TRIM,
            "Main.java:13: Main.main" + TRIM,
            "Main.java:14: Main.main" + TRIM,
            "Main.java:15: a lambda in Main.main" + TRIM);

    @TempDir
    static Path work;

    private static Fixtures fixtures;
    private static Path classes;
    private static Path aspects;

    @BeforeAll
    static void compile() throws IOException {
        fixtures = new Fixtures(work);
        classes = fixtures.classes("forbid");
        aspects = fixtures.aspects("forbid", classes);
    }

    @Test
    void aBuildWritesNothing() {
        assertRefused(classes);
    }

    @Test
    void aWovenClassIsSearchedEvenAfterAnotherToolHasChangedIt() throws Exception {
        Path woven = fixtures.weave(aspects, "--only", "Loud", classes);
        assertRefused(woven);

        ClassFile type = Fixtures.read(woven.resolve("Main.class"));
        type.getConstPool().addUtf8Info("a probe");
        Fixtures.write(type, woven.resolve("Main.class"));

        assertRefused(woven);
    }

    @Test
    void theAgentReportsThemAndWeavesTheRest() throws Exception {
        Outcome outcome = Tools.java("-javaagent:" + AgentJar.writeIn(work), "-cp", path(classes, aspects), "Main")
                .succeeded();

        assertThat(outcome.outLines()).containsExactly("NAME unbound bound lambda");
        assertThat(errors(outcome, "morphweave: ")).containsExactlyInAnyOrderElementsOf(SITES);
    }

    private static void assertRefused(Path input) {
        Path out = work.resolve("refused");

        Outcome outcome = Tools.morphweave("weave", "--aspects", aspects, "-o", out, input)
                .exitedWith(1);

        assertThat(errors(outcome, "")).containsExactlyInAnyOrderElementsOf(SITES);
        assertThat(out).doesNotExist();
    }

    private static List<String> errors(Outcome outcome, String prefix) {
        return outcome.err()
                .lines()
                .filter(line -> line.contains("error["))
                .map(line -> line.substring(prefix.length()).replace("error[forbidden]: ", ""))
                .toList();
    }
}
