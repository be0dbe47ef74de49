package io.morphweave.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UncheckedTest {
    @Test
    void warnsOnTheMarkedLinesAlone() throws IOException {
        Path fixture = Path.of("src/test/resources/unchecked.mj");
        List<String> lines = Files.readAllLines(fixture);
        List<Integer> marked = IntStream.rangeClosed(1, lines.size())
                .filter(line -> lines.get(line - 1).endsWith("// unchecked"))
                .boxed()
                .toList();

        Compilation compilation = AspectCompiler.compile(CompileOptions.of(List.of(fixture)));

        assertThat(compilation.diagnostics())
                .allMatch(diagnostic -> !diagnostic.isError())
                .map(warning -> warning.position().line())
                .isEqualTo(marked);
    }
}
