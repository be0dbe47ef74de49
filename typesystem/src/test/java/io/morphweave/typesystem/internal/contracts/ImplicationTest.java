package io.morphweave.typesystem.internal.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ImplicationTest {
    private static final int TRIES = Integer.getInteger("guarantee.tries", 300);

    @Test
    void noVerdictHasACounterexampleAmongTheExtremes() {
        Random random = new Random(Long.getLong("guarantee.seed", 1));
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        for (int i = 0; i < TRIES; i++) {
            Samples samples = new Samples(random, i % 2 == 0 ? Sort.INT : Sort.LONG);
            Term fact = samples.predicate(1);
            Term goal = samples.predicate(1);
            Verdict verdict = Implication.decide(List.of(fact), goal);
            counts.merge(verdict, 1, Integer::sum);
            for (long x : verdict == Verdict.OPEN ? List.<Long>of() : Samples.EXTREMES) {
                for (long y : Samples.EXTREMES) {
                    if (Samples.holds(fact, x, y)) {
                        assertThat(Samples.holds(goal, x, y))
                                .as("%s, so %s, at %d and %d", fact, goal, x, y)
                                .isEqualTo(verdict == Verdict.HOLDS);
                    }
                }
            }
        }
        assertThat(counts)
                .hasSize(3)
                .allSatisfy((verdict, count) -> assertThat(count).isGreaterThan(TRIES / 20));
    }

    @Test
    void aStoredTermIsReadBack() {
        Term text = Term.constant(Sort.REFERENCE, "a \"b\": 100%0041\\\n\u00e9");
        Term term = Term.and(
                new Samples(new Random(1), Sort.LONG).predicate(2),
                Term.of(Operator.EQUAL, Sort.BOOLEAN, text, Term.NULL));

        assertThat(term.stored()).matches("[ -~&&[^\"\\\\]]+");
        assertThat(Term.parse(term.stored())).isEqualTo(term);
    }

    @Test
    void whatCannotBeReadProvesNothing() {
        for (String stored : List.of("", "LATER:BOOLEAN::0", "NOT:BOOLEAN::1", "AND:BOOLEAN::0", "CONSTANT:INT:1:0")) {
            Term term = Term.parse(stored);
            assertThat(Implication.decide(List.of(term), term)).as(stored).isEqualTo(Verdict.OPEN);
        }
    }
}
