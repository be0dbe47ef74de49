package io.morphweave.typesystem.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the aspects in {@code verdicts/}. Each paragraph is a title and one aspect; a declaration
 * that must be rejected ends in {@code // OBLIGATION} or {@code // OBLIGATION FLAW}, and
 * then in {@code NO_EXAMPLE} if the rejection comes without a counterexample.
 */
class VerdictsTest {
    private static final Universe UNIVERSE = new Universe(new ReflectedClasses());

    @TestFactory
    Stream<DynamicTest> rangeDetermination() throws IOException {
        return verdicts("ranges.txt");
    }

    @TestFactory
    Stream<DynamicTest> disjointness() throws IOException {
        return verdicts("duplicates.txt");
    }

    @TestFactory
    Stream<DynamicTest> overrideSafety() throws IOException {
        return verdicts("overrides.txt");
    }

    @TestFactory
    Stream<DynamicTest> inheritanceSafety() throws IOException {
        return verdicts("inheritance.txt");
    }

    private static Stream<DynamicTest> verdicts(String file) throws IOException {
        try (InputStream in = VerdictsTest.class.getResourceAsStream("verdicts/" + file)) {
            return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R"))
                    .map(paragraph -> paragraph.lines().toList())
                    .map(lines -> DynamicTest.dynamicTest(
                            lines.get(0), () -> check(lines.get(0), lines.subList(1, lines.size()))));
        }
    }

    private static void check(String title, List<String> expected) {
        List<String> declarations =
                expected.stream().map(line -> line.replaceFirst(" //.*", "")).toList();
        List<String> actual = new ArrayList<>(declarations);
        for (Rejection rejection : Proofs.rejections(
                UNIVERSE, List.of(Notation.aspect("Test", declarations)), List.of(), EnumSet.allOf(Obligation.class))) {
            int index = rejection.rule().declaration().index();
            boolean hasExample =
                    rejection.diagnostic().notes().stream().anyMatch(note -> note.startsWith("for example"));
            Witness witness = rejection.witness();
            boolean showsFlaw = witness != null && witness.flaw() != Witness.Flaw.DUPLICATE;
            actual.set(
                    index,
                    actual.get(index) + " // " + rejection.obligation() + (showsFlaw ? " " + witness.flaw() : "")
                            + (hasExample ? "" : " NO_EXAMPLE"));
        }
        assertThat(actual).as(title).isEqualTo(expected);
    }
}
