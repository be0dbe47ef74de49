package io.morphweave.typesystem.internal.contracts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Shows that formulas have no solution: by cases, and in each by Fourier-Motzkin elimination with rounding. */
final class Refutation {
    private static final int MAX_STEPS = 100_000;

    private long steps;

    private Refutation() {}

    /** False also if the proof would take too long. */
    static boolean refutes(List<Formula> formulas) {
        return new Refutation().refutes(new Formula.All(formulas), List.of(), List.of());
    }

    private boolean refutes(Formula assumed, List<Linear> knownBefore, List<Formula.Any> openBefore) {
        List<Linear> known = new ArrayList<>(knownBefore);
        List<Formula.Any> open = new ArrayList<>();
        assume(assumed, known, open);
        open.addAll(openBefore);
        if (contradict(known)) {
            return true;
        }
        if (open.isEmpty() || steps > MAX_STEPS) {
            return false;
        }
        Formula.Any cases = open.remove(0);
        return cases.parts().stream().allMatch(part -> refutes(part, known, open));
    }

    private static void assume(Formula formula, List<Linear> known, List<Formula.Any> open) {
        if (formula instanceof Formula.NonNegative bound) {
            known.add(bound.sum().tightened());
        } else if (formula instanceof Formula.All all) {
            all.parts().forEach(part -> assume(part, known, open));
        } else {
            open.add((Formula.Any) formula);
        }
    }

    /** Whether the sums can't all be non-negative. */
    private boolean contradict(List<Linear> sums) {
        List<Linear> left = sums;
        while (steps <= MAX_STEPS) {
            Map<Map<Integer, BigInteger>, Linear> tightest = new LinkedHashMap<>();
            for (Linear sum : left) {
                if (!sum.isConstant()) {
                    tightest.merge(
                            sum.coefficients(), sum, (a, b) -> a.constant().compareTo(b.constant()) < 0 ? a : b);
                } else if (sum.constant().signum() < 0) {
                    return true;
                }
            }
            if (tightest.isEmpty()) {
                return false;
            }
            left = eliminate(cheapest(tightest.values()), tightest.values());
        }
        return false;
    }

    private List<Linear> eliminate(int unknown, Collection<Linear> sums) {
        List<Linear> rest = new ArrayList<>(withSign(0, unknown, sums));
        List<Linear> lowers = withSign(1, unknown, sums);
        List<Linear> uppers = withSign(-1, unknown, sums);
        steps += sums.size() + (long) lowers.size() * uppers.size();
        if (steps <= MAX_STEPS) {
            for (Linear lower : lowers) {
                for (Linear upper : uppers) {
                    rest.add(lower.times(upper.coefficient(unknown).negate())
                            .plus(upper.times(lower.coefficient(unknown)))
                            .tightened());
                }
            }
        }
        return rest;
    }

    private static List<Linear> withSign(int sign, int unknown, Collection<Linear> sums) {
        return sums.stream()
                .filter(sum -> sum.coefficient(unknown).signum() == sign)
                .toList();
    }

    /** Small coefficients go first: with 1, elimination loses nothing over the integers. */
    private static int cheapest(Collection<Linear> sums) {
        Map<Integer, Cost> costs = new TreeMap<>();
        for (Linear sum : sums) {
            sum.coefficients()
                    .forEach((unknown, factor) -> costs.merge(unknown, new Cost(factor.abs(), 1), Cost::plus));
        }
        return costs.entrySet().stream()
                .min(Map.Entry.comparingByValue(
                        Comparator.comparing(Cost::largest).thenComparingInt(Cost::uses)))
                .orElseThrow()
                .getKey();
    }

    private record Cost(BigInteger largest, int uses) {
        Cost plus(Cost other) {
            return new Cost(largest.max(other.largest), uses + other.uses);
        }
    }
}
