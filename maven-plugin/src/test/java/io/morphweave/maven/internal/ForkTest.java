package io.morphweave.maven.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.morphweave.lang.CompileOptions;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForkTest {
    private static final Path HOME = Jdk.running().home();
    private static final List<Path> CLASS_PATH = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .toList();

    record Refusal() implements Task<String> {
        @Override
        public String run() {
            throw new DiagnosticException(Code.NO_MATCH, "nothing");
        }
    }

    @Test
    void anErrorKeepsItsPlace(@TempDir Path root) throws IOException {
        Path source = Files.writeString(root.resolve("Shop.mj"), "class Shop { int price = cost; }");
        CompileTask task = new CompileTask(CompileOptions.of(List.of(source)));

        assertThat(Fork.run(task, HOME, CLASS_PATH).diagnostics())
                .isNotEmpty()
                .isEqualTo(task.run().diagnostics());
    }

    @Test
    void aRefusalIsThrownAgain() {
        assertThatThrownBy(() -> Fork.run(new Refusal(), HOME, CLASS_PATH))
                .isInstanceOf(DiagnosticException.class)
                .hasMessage("error[no-match]: nothing");
    }

    @Test
    void aJvmThatFailsIsQuoted() {
        assertThatThrownBy(() -> Fork.run(new Refusal(), HOME, List.of(HOME)))
                .isInstanceOfSatisfying(
                        DiagnosticException.class,
                        failure -> assertThat(failure.diagnostic().notes())
                                .singleElement()
                                .asString()
                                .contains(Fork.class.getName()));
    }
}
