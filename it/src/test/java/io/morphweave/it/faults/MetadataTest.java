package io.morphweave.it.faults;

import static io.morphweave.it.faults.Fixtures.everything;
import static io.morphweave.it.faults.Fixtures.read;
import static io.morphweave.it.faults.Fixtures.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.LocalVariableAttribute;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What frameworks and debuggers read from a class is the same after weaving. */
class MetadataTest {
    @TempDir
    static Path work;

    private static Path plain;
    private static Path woven;

    @BeforeAll
    static void weave() throws IOException {
        Fixtures fixtures = new Fixtures(work);
        plain = fixtures.classes("metadata");
        woven = fixtures.weave(everything(), plain);
    }

    @Test
    void reflectionAndSerialisationSeeNoChange() throws Exception {
        List<String> before = run(plain);

        assertThat(String.join("\n", before)).contains("final int limit", "serialVersionUID", "@Main$Typed()");
        assertThat(run(woven, everything())).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {LocalVariableAttribute.tag, LocalVariableAttribute.typeTag})
    void anAdvisedMethodStillNamesItsParameters(String table) throws IOException {
        assertThat(variables(woven, table))
                .containsAll(variables(plain, table))
                .anyMatch(row -> row.startsWith("1 into "));
    }

    private static List<String> variables(Path classes, String table) throws IOException {
        CodeAttribute code =
                read(classes.resolve("Main$Open.class")).getMethod("count").getCodeAttribute();
        if (!(code.getAttribute(table) instanceof LocalVariableAttribute rows)) {
            return List.of();
        }
        return IntStream.range(0, rows.tableLength())
                .mapToObj(row -> rows.index(row) + " " + rows.variableName(row) + " " + rows.descriptor(row))
                .toList();
    }
}
