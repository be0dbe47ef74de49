package io.morphweave.typesystem.internal.contracts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The unknowns of one proof, and the axioms that define them. Machine arithmetic is expressed with these. */
final class Unknowns {
    /** Up to this many ways to overflow are tried one by one, which is exact. */
    private static final BigInteger MAX_CASES = BigInteger.valueOf(8);

    private record Range(BigInteger min, BigInteger max) {}

    private record Overflow(Linear sum, Sort sort) {}

    private final List<Range> ranges = new ArrayList<>();
    private final List<Formula> axioms = new ArrayList<>();
    private final Map<Overflow, Linear> wrapped = new HashMap<>();

    List<Formula> axioms() {
        return axioms;
    }

    /** The axiom must leave a solution for any values of the earlier unknowns. */
    void define(Formula axiom) {
        axioms.add(axiom);
    }

    Linear fresh(BigInteger min, BigInteger max) {
        Linear unknown = Linear.unknown(ranges.size());
        ranges.add(new Range(min, max));
        define(Formula.between(Linear.of(min), unknown, Linear.of(max)));
        return unknown;
    }

    /** A sort that is not integral is numbered as {@code long} is. */
    Linear fresh(Sort sort) {
        Sort numbered = sort.isIntegral() ? sort : Sort.LONG;
        return fresh(numbered.min(), numbered.max());
    }

    Formula freshTruth() {
        return Formula.atMost(Linear.ONE, fresh(BigInteger.ZERO, BigInteger.ONE));
    }

    /** What is left of the sum in a variable of the sort. */
    Linear wrap(Linear sum, Sort sort) {
        if (sum.isConstant()) {
            return Linear.of(sort.wrap(sum.constant()));
        }
        BigInteger first = overflows(extreme(sum, -1), sort);
        BigInteger last = overflows(extreme(sum, 1), sort);
        if (first.equals(last)) {
            return sum.minus(Linear.of(first.multiply(sort.size())));
        }
        return wrapped.computeIfAbsent(new Overflow(sum, sort), key -> wrap(sum, sort, first, last));
    }

    private Linear wrap(Linear sum, Sort sort, BigInteger first, BigInteger last) {
        Linear value = fresh(sort);
        if (last.subtract(first).compareTo(MAX_CASES) >= 0) {
            define(Formula.equal(value, sum.minus(fresh(first, last).times(sort.size()))));
            return value;
        }
        List<Formula> cases = new ArrayList<>();
        for (BigInteger count = first; count.compareTo(last) <= 0; count = count.add(BigInteger.ONE)) {
            cases.add(Formula.equal(value, sum.minus(Linear.of(count.multiply(sort.size())))));
        }
        define(new Formula.Any(cases));
        return value;
    }

    /** The quotient by a positive number, rounded down or towards zero. */
    Linear quotient(Linear dividend, BigInteger divisor, boolean towardsZero) {
        if (dividend.isConstant()) {
            BigInteger number = dividend.constant();
            return Linear.of(towardsZero ? number.divide(divisor) : Linear.floorDiv(number, divisor));
        }
        Linear quotient = fresh(
                Linear.floorDiv(extreme(dividend, -1), divisor),
                extreme(dividend, 1).divide(divisor));
        Linear rest = dividend.minus(quotient.times(divisor));
        Linear most = Linear.of(divisor).minus(Linear.ONE);
        Formula down = Formula.between(Linear.ZERO, rest, most);
        Formula up = Formula.between(most.negated(), rest, Linear.ZERO);
        define(towardsZero ? Formula.atMost(Linear.ZERO, dividend).choose(down, up) : down);
        return quotient;
    }

    private static BigInteger overflows(BigInteger value, Sort sort) {
        return Linear.floorDiv(value.subtract(sort.min()), sort.size());
    }

    /** The greatest value of the sum for the direction 1, and the least for -1. */
    private BigInteger extreme(Linear sum, int direction) {
        BigInteger extreme = sum.constant();
        for (Map.Entry<Integer, BigInteger> part : sum.coefficients().entrySet()) {
            Range range = ranges.get(part.getKey());
            BigInteger factor = part.getValue();
            extreme = extreme.add(factor.multiply(factor.signum() == direction ? range.max() : range.min()));
        }
        return extreme;
    }
}
