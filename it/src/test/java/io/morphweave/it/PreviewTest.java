package io.morphweave.it;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.filesIn;
import static io.morphweave.it.Tools.javac;
import static io.morphweave.it.Tools.morphweave;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole text of a small preview is in docs/debugging.md. */
class PreviewTest {
    private static final Path SOURCES = PROJECT.resolve("it/src/test/resources/preview");

    @TempDir
    static Path work;

    private static Path classes;
    private static Path aspects;
    private static List<String> kinds;

    @BeforeAll
    static void build() throws IOException {
        classes = work.resolve("classes");
        aspects = work.resolve("aspects");
        javac("-g", "-d", classes, filesIn(SOURCES, ".java")).succeeded();
        morphweave("compile", "--no-weave", "-d", aspects, filesIn(SOURCES, ".mj"))
                .succeeded();
        kinds = lines(preview("app.Kinds", classes));
    }

    @Test
    void adviceShowsInEveryMethodOfNestedClassesToo() {
        // measure, run, and the record's accessor, toString, hashCode and equals
        assertThat(kinds).filteredOn("Count.calls += 2; // Count.mj:10"::equals).hasSize(6);
    }

    @Test
    void theOriginalShowsWithItsSignatureAndLines() {
        assertThat(kinds)
                .containsSubsequence(
                        "private Function<String, Integer> measure(final List<String> words, byte var2, AbstractStringBuilder var3) throws IOException {",
                        "anonymous.run(); // Kinds.java:15");
    }

    @Test
    void anAdvisedReferenceAndTheLambdasOfItsAdviceShow() {
        assertThat(kinds)
                .anyMatch(line -> line.matches("return Kinds::call\\$length\\$\\w+; // Kinds.java:16"))
                .anyMatch(line -> line.matches(".*\\(\\) -> call.*proceed\\(\\$this\\) \\+ 4; // Count.mj:21"))
                .containsSubsequence("public final class Count {", "return () -> 5; // Count.mj:22")
                .noneMatch(line -> line.contains("unrelated"));
    }

    @Test
    void adviceOnWhatAnEnumDeclaresImplicitlyShows() {
        assertThat(lines(preview("app.Colour", classes)))
                .containsSequence("public static Colour[] values() {", "Count.calls += 3; // Count.mj:16");
    }

    @ParameterizedTest
    @ValueSource(strings = {"app.Kinds.Idle", "app.Kinds$Idle"})
    void aNestedClassShowsAlone(String name) {
        assertThat(lines(preview(name, classes)))
                .startsWith("// app.Kinds$Idle, in which no aspect matches")
                .noneMatch(line -> line.contains("measure"));
    }

    @Test
    void aWovenJarGivesTheSameText() {
        Path jar = work.resolve("woven.jar");
        morphweave("weave", "--aspects", aspects, "-o", jar, classes).succeeded();

        assertThat(lines(preview("app.Kinds", jar))).isEqualTo(kinds);
    }

    @Test
    void anExcludedClassIsNotWoven() {
        assertThat(preview("app.Colour", "--exclude", "app.*", classes)
                        .succeeded()
                        .out())
                .contains("enum Colour")
                .doesNotContain("Count");
    }

    @Test
    void anUnknownClassIsAnError() {
        Outcome refused = preview("Kinds", classes).exitedWith(1);

        assertThat(refused.err()).contains("no input holds the class Kinds", "did you mean app.Kinds?");
        assertThat(refused.out()).isEmpty();
    }

    @Test
    void aDamagedClassIsAnError() throws IOException {
        Path damaged = Files.createDirectories(work.resolve("damaged"));
        Files.writeString(damaged.resolve("Broken.class"), "no class");

        assertThat(preview("Broken", damaged).exitedWith(1).err()).contains("error[bad-input]", "Broken");
    }

    private static Outcome preview(String name, Object... rest) {
        return morphweave("preview", "--aspects", aspects, "--class", name, List.of(rest));
    }

    private static List<String> lines(Outcome previewed) {
        assertThat(previewed.succeeded().err()).isEmpty();
        return previewed.out().lines().map(String::strip).toList();
    }
}
