package io.morphweave.it.guarantee;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.programs.Javac;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * What users read when a proof fails. Each paragraph of {@code counterexamples/aspects.txt} is a
 * title, an aspect's declarations, {@code --} and the notes of the one error.
 */
class CounterexamplesTest {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final String EXAMPLE = "for example, this program:\n";
    private static final Set<Code> PROVED =
            Set.of(Code.DUPLICATE_MEMBER, Code.OVERRIDE_CONFLICT, Code.UNDETERMINED_RANGE);

    private static Map<String, byte[]> library;
    private static Bench bench;

    @BeforeAll
    static void compileLibrary() throws IOException {
        String source = Files.readString(RESOURCES.resolve("counterexamples/Library.java"));
        library = Javac.compile(Map.of("lib/Library", source), Map.of()).classesOrFail();
        bench = new Bench(library);
    }

    @AfterAll
    static void close() {
        bench.close();
    }

    @TestFactory
    Stream<DynamicTest> examplesReadAsWrittenAndCompile() throws IOException {
        return Stream.of(Files.readString(RESOURCES.resolve("counterexamples/aspects.txt"))
                        .split("\n\n"))
                .map(paragraph -> paragraph.split("\n", 2))
                .map(parts -> DynamicTest.dynamicTest(parts[0], () -> check(parts[1].split("--", 2))));
    }

    @Test
    void anExampleAvoidsTheNamesInSightAndJoinsThePackageThatItNeeds() {
        List<String> notes = notesOf("""
                package shop;
                class C {}
                aspect A { <X extends C> [m] for (void m() : X.methods) add void X.p#all() {} }
                """);

        assertThat(notes).contains(EXAMPLE + "  package shop;\n  class D extends C { void run() {} void go() {} }");
    }

    @TestFactory
    Stream<DynamicTest> everyRejectedCaseHasAnExample() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Stream.concat(
                Files.list(RESOURCES.resolve("cases/core")), Files.list(RESOURCES.resolve("cases/proof")))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String source = Files.readString(file);
                if (PROVED.stream().anyMatch(code -> source.contains("error: " + code.label()))) {
                    tests.add(DynamicTest.dynamicTest(
                            file.getFileName().toString(),
                            () -> assertThat(bench.compile(source).diagnostics())
                                    .filteredOn(error -> PROVED.contains(error.code()))
                                    .isNotEmpty()
                                    .allSatisfy(error ->
                                            assertThat(error.notes()).anyMatch(note -> note.startsWith(EXAMPLE)))));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    private static void check(String[] declarationsAndNotes) {
        List<String> notes =
                notesOf("import java.util.*; import lib.Library.*; aspect A { " + declarationsAndNotes[0] + "}");
        for (String note : notes) {
            if (note.startsWith(EXAMPLE)) {
                assertThat(Javac.compile(Map.of("Example", note.substring(EXAMPLE.length())), library)
                                .errors())
                        .isEmpty();
            }
        }
        assertThat(String.join("\n", notes)).isEqualTo(declarationsAndNotes[1].strip());
    }

    private static List<String> notesOf(String source) {
        List<Diagnostic> errors = bench.compile(source).diagnostics();
        assertThat(errors).hasSize(1);
        return errors.get(0).notes().stream()
                .filter(note -> note.startsWith(EXAMPLE) || note.startsWith("would ") || note.startsWith("no example"))
                .toList();
    }
}
