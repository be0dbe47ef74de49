package io.morphweave.typesystem.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrecedenceTest {
    @ParameterizedTest
    @CsvSource({
        "C B A,       A B C",
        "A B Z>A,     B Z A",
        "A B Z>B>A,   Z A B",
        "A B>A C>B,   C B A",
        "A Z>Absent,  A Z",
        "A Z>A>A,     Z A",
        "A>B B>A C,   C A B"
    })
    void takesTheFirstNameThatNothingPrecedes(String given, String expected) {
        assertThat(names(Precedence.order(aspects(given)))).isEqualTo(expected);
    }

    @Test
    void reportsEachGroupOfCyclesOnce() {
        assertThat(Precedence.cycles(aspects("C>A>B B>C A>B>D D>D E>A")))
                .map(Diagnostic::message)
                .containsExactly("aspect A precedes B, which precedes C, which precedes A", "aspect D precedes itself");
    }

    @Test
    void keepsTheOrderThroughAspectsThatAreLeftOut() {
        List<Aspect> all = aspects("A Z>M M>L L>A");

        assertThat(names(Precedence.order(Precedence.keeping(all.subList(0, 2), all))))
                .isEqualTo("Z A");
    }

    /** {@code A>B>C} is an aspect A that precedes B and C. */
    private static List<Aspect> aspects(String text) {
        return Stream.of(text.split(" "))
                .map(word -> List.of(word.split(">")))
                .map(names -> new Aspect(names.get(0), "", List.of(), List.of(), names.subList(1, names.size()), false))
                .toList();
    }

    private static String names(List<Aspect> aspects) {
        return aspects.stream().map(Aspect::name).collect(Collectors.joining(" "));
    }
}
