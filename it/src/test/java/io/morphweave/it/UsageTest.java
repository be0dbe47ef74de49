package io.morphweave.it;

import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @Test
    void helpListsTheCommandsAndExitCodes() {
        Outcome help = morphweave("--help").succeeded();

        assertThat(help.out()).contains("check", "compile", "weave", "run", "path", "Exit codes");
        assertThat(help.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "compile", "weave", "run", "path"})
    void eachCommandHasHelp(String command) {
        assertThat(morphweave(command, "--help").succeeded().out()).startsWith("Usage: morphweave " + command);
    }

    @Test
    void printsItsVersion() {
        assertThat(morphweave("--version").succeeded().out()).matches("morphweave \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    @Test
    void printsWhereTheRuntimeIs() {
        assertThat(Path.of(morphweave("path", "runtime").succeeded().out().strip()))
                .isAbsolute()
                .exists();
    }

    @Test
    void noCommandIsWrongUsage() {
        Outcome outcome = morphweave().exitedWith(2);

        assertThat(outcome.err()).contains("Usage: morphweave");
        assertThat(outcome.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "chek A.mj, morphweave check",
        "check, SOURCE",
        "check --fast A.mj, --fast",
        "compile A.mj, -d",
        "weave -o out in.jar, --aspects",
        "weave --aspects a in.jar, -o",
        "weave --aspects a -o out, INPUT",
        "run A.mj, --main",
        "run --main Main -- A.mj, SOURCE",
        "path compiler, runtime"
    })
    void wrongUsageSaysWhatIsWrong(String command, String named) {
        Outcome outcome = morphweave(List.of(command.split(" "))).exitedWith(2);

        assertThat(outcome.err()).contains(named).contains("--help");
        assertThat(outcome.out()).isEmpty();
    }
}
