package io.morphweave.typesystem.internal.contracts;

import java.util.List;

/** A statement about unbounded integers. */
sealed interface Formula {
    Formula not();

    default Formula and(Formula other) {
        return isTrivial() ? other : other.isTrivial() ? this : new All(List.of(this, other));
    }

    default Formula or(Formula other) {
        return isTrivial() || other.isTrivial() ? of(true) : new Any(List.of(this, other));
    }

    default Formula choose(Formula then, Formula otherwise) {
        return then.equals(otherwise) ? then : and(then).or(not().and(otherwise));
    }

    private boolean isTrivial() {
        return equals(of(true));
    }

    static Formula of(boolean truth) {
        return new NonNegative(truth ? Linear.ZERO : Linear.ONE.negated());
    }

    static Formula atMost(Linear left, Linear right) {
        return new NonNegative(right.minus(left));
    }

    static Formula less(Linear left, Linear right) {
        return atMost(left.plus(Linear.ONE), right);
    }

    static Formula equal(Linear left, Linear right) {
        return between(right, left, right);
    }

    static Formula between(Linear min, Linear value, Linear max) {
        return atMost(min, value).and(atMost(value, max));
    }

    record NonNegative(Linear sum) implements Formula {
        @Override
        public Formula not() {
            return new NonNegative(sum.negated().minus(Linear.ONE));
        }
    }

    record All(List<Formula> parts) implements Formula {
        @Override
        public Formula not() {
            return new Any(parts.stream().map(Formula::not).toList());
        }
    }

    record Any(List<Formula> parts) implements Formula {
        @Override
        public Formula not() {
            return new All(parts.stream().map(Formula::not).toList());
        }
    }
}
