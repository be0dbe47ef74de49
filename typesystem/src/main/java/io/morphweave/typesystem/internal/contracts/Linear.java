package io.morphweave.typesystem.internal.contracts;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** A sum of multiples of numbered unknowns, and a constant, over unbounded integers. No coefficient is zero. */
record Linear(Map<Integer, BigInteger> coefficients, BigInteger constant) {
    static final Linear ZERO = of(BigInteger.ZERO);
    static final Linear ONE = of(BigInteger.ONE);

    static Linear of(BigInteger constant) {
        return new Linear(Map.of(), constant);
    }

    static Linear unknown(int number) {
        return new Linear(Map.of(number, BigInteger.ONE), BigInteger.ZERO);
    }

    boolean isConstant() {
        return coefficients.isEmpty();
    }

    BigInteger coefficient(int unknown) {
        return coefficients.getOrDefault(unknown, BigInteger.ZERO);
    }

    Linear plus(Linear other) {
        Map<Integer, BigInteger> sum = new TreeMap<>(coefficients);
        other.coefficients.forEach((unknown, factor) -> sum.merge(unknown, factor, BigInteger::add));
        sum.values().removeIf(factor -> factor.signum() == 0);
        return new Linear(sum, constant.add(other.constant));
    }

    Linear minus(Linear other) {
        return plus(other.negated());
    }

    Linear negated() {
        return map(BigInteger::negate);
    }

    Linear times(BigInteger factor) {
        return map(factor::multiply);
    }

    /** Changes each coefficient, and the constant. */
    Linear map(UnaryOperator<BigInteger> change) {
        Map<Integer, BigInteger> changed = new TreeMap<>(coefficients);
        changed.replaceAll((unknown, factor) -> change.apply(factor));
        changed.values().removeIf(factor -> factor.signum() == 0);
        return new Linear(changed, change.apply(constant));
    }

    /** The sum with the smallest coefficients that is non-negative for the same integers. */
    Linear tightened() {
        BigInteger divisor = coefficients.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        return divisor.compareTo(BigInteger.ONE) > 0 ? map(number -> floorDiv(number, divisor)) : this;
    }

    static BigInteger floorDiv(BigInteger number, BigInteger positive) {
        return number.subtract(number.mod(positive)).divide(positive);
    }
}
