package io.morphweave.lang;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fixture marks its errors with {@code // error: CODE}, and has no others. */
class BodiesTest {
    private static final String MARK = "// error: ";

    static List<Path> fixtures() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/bodies"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void reportsTheMarkedErrorsInTheUsersWords(Path fixture) throws IOException {
        List<String> lines = Files.readAllLines(fixture);
        List<String> expected = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).contains(MARK))
                .mapToObj(
                        i -> (i + 1) + " " + lines.get(i).substring(lines.get(i).indexOf(MARK) + MARK.length()))
                .toList();

        Compilation compilation = AspectCompiler.compile(CompileOptions.of(List.of(fixture)));

        assertThat(compilation.diagnostics())
                .map(error -> error.position().line() + " " + error.code().label())
                .as(
                        "%s",
                        compilation.diagnostics().stream()
                                .map(Diagnostic::headline)
                                .toList())
                .isEqualTo(expected);
        assertThat(compilation.diagnostics())
                .allSatisfy(error -> assertThat(error.message() + error.notes() + error.fix())
                        .doesNotContainPattern("\\$(?!org)|Site\\d|Thrown\\d|Context"));
    }

    /** Ecj checks flow, and generates code, only where it has found no other error. */
    @ParameterizedTest
    @MethodSource("fixtures")
    void compilesWithoutTheMarkedLines(Path fixture, @TempDir Path folder) throws IOException {
        Path source = folder.resolve("Clean.mj");
        Files.write(
                source,
                Files.readAllLines(fixture).stream()
                        .map(line -> line.contains(MARK) ? "" : line)
                        .toList());

        Compilation compilation = AspectCompiler.compile(CompileOptions.of(List.of(source)));

        assertThat(compilation.diagnostics()).isEmpty();
        assertThat(compilation.translation().classes()).isNotEmpty();
    }
}
