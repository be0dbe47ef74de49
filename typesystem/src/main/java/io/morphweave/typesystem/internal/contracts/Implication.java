package io.morphweave.typesystem.internal.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Decides whether a predicate follows from others. A predicate holds if it evaluates to true without throwing. Every
 * answer but {@link Verdict#OPEN} is a proof; the effort is bounded by a count of steps, so it is the same everywhere.
 */
public final class Implication {
    private Implication() {}

    /**
     * Whether the goal holds, fails, or may do either.
     *
     * @param facts predicates that are known to hold
     */
    public static Verdict decide(List<Term> facts, Term goal) {
        Folding folding = new Folding();
        List<Term> known = facts.stream()
                .map(folding::fold)
                .flatMap(Implication::conjuncts)
                .toList();
        Term wanted = folding.fold(goal);
        if (conjuncts(wanted).allMatch(part -> known.contains(part) || excludes(known, part, false))) {
            return Verdict.HOLDS;
        }
        return excludes(known, wanted, true) ? Verdict.FAILS : Verdict.OPEN;
    }

    /** Whether the facts rule out that the goal has this outcome. */
    private static boolean excludes(List<Term> facts, Term goal, boolean outcome) {
        Encoding encoding = new Encoding();
        List<Formula> all = new ArrayList<>();
        all.add(outcome ? encoding.holds(goal) : encoding.holds(goal).not());
        facts.forEach(fact -> all.add(encoding.holds(fact)));
        all.addAll(encoding.axioms());
        return Refutation.refutes(all);
    }

    private static Stream<Term> conjuncts(Term term) {
        return term.operator() == Operator.AND
                ? term.operands().stream().flatMap(Implication::conjuncts)
                : Stream.of(term);
    }
}
