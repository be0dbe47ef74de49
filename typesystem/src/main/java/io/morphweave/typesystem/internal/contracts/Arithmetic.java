package io.morphweave.typesystem.internal.contracts;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values of Java's integer operators as linear sums. What is not linear is an unknown of its own. */
final class Arithmetic {
    private final Unknowns unknowns;
    private final Function<Term, Linear> values;
    private final Map<List<Linear>, Linear> quotients = new HashMap<>();
    private final Set<Term> nonlinear = new HashSet<>();

    Arithmetic(Unknowns unknowns, Function<Term, Linear> values) {
        this.unknowns = unknowns;
        this.values = values;
    }

    /** Null if nothing is known about the term, whose sort is integral. */
    @Nullable
    Linear valueOf(Term term) {
        Linear sum = ring(term);
        if (sum != null) {
            return unknowns.wrap(sum, term.sort());
        }
        return switch (term.operator()) {
            case CONVERT ->
                term.operand(0).sort().isIntegral() ? unknowns.wrap(values.apply(term.operand(0)), term.sort()) : null;
            case DIVIDE, REMAINDER -> division(term);
            case SHIFT_RIGHT, SHIFT_UNSIGNED -> shift(term);
            case BIT_AND, BIT_OR, BIT_XOR -> bits(term);
            default -> null;
        };
    }

    /** For these operators, overflow at the end gives what overflow at each step gives. */
    private @Nullable Linear ring(Term term) {
        return switch (term.operator()) {
            case ADD -> unwrapped(term.operand(0)).plus(unwrapped(term.operand(1)));
            case SUBTRACT -> unwrapped(term.operand(0)).minus(unwrapped(term.operand(1)));
            case MULTIPLY -> product(unwrapped(term.operand(0)), unwrapped(term.operand(1)), term.sort());
            case SHIFT_LEFT -> {
                BigInteger power = power(term);
                yield power == null ? null : product(unwrapped(term.operand(0)), Linear.of(power), term.sort());
            }
            default -> null;
        };
    }

    private Linear unwrapped(Term term) {
        Linear sum = nonlinear.contains(term) ? null : ring(term);
        if (sum != null) {
            return sum;
        }
        nonlinear.add(term);
        return values.apply(term);
    }

    private static @Nullable Linear product(Linear left, Linear right, Sort sort) {
        if (left.isConstant()) {
            return right.times(left.constant()).map(sort::wrap);
        }
        return right.isConstant() ? left.times(right.constant()).map(sort::wrap) : null;
    }

    private @Nullable Linear division(Term term) {
        Linear dividend = values.apply(term.operand(0));
        Linear divisor = values.apply(term.operand(1));
        if (!divisor.isConstant() || divisor.constant().signum() == 0) {
            return term.operator() == Operator.REMAINDER ? remainder(dividend, divisor, term.sort()) : null;
        }
        BigInteger size = divisor.constant().abs();
        Linear quotient =
                quotients.computeIfAbsent(List.of(dividend, divisor), key -> unknowns.quotient(dividend, size, true));
        return term.operator() == Operator.REMAINDER
                ? dividend.minus(quotient.times(size))
                : unknowns.wrap(divisor.constant().signum() > 0 ? quotient : quotient.negated(), term.sort());
    }

    private Linear remainder(Linear dividend, Linear divisor, Sort sort) {
        Linear rest = unknowns.fresh(sort);
        unknowns.define(Formula.atMost(Linear.ZERO, dividend)
                .choose(Formula.between(Linear.ZERO, rest, dividend), Formula.between(dividend, rest, Linear.ZERO)));
        unknowns.define(Formula.atMost(divisor, Linear.ZERO)
                .or(Formula.less(divisor.negated(), rest).and(Formula.less(rest, divisor))));
        return rest;
    }

    private @Nullable Linear shift(Term term) {
        BigInteger power = power(term);
        Linear shifted = values.apply(term.operand(0));
        if (power == null || power.equals(BigInteger.ONE)) {
            return power == null ? null : shifted;
        }
        if (term.operator() == Operator.SHIFT_UNSIGNED) {
            Linear offset = Linear.of(term.sort().min());
            shifted = unknowns.wrap(shifted.plus(offset), term.sort()).minus(offset);
        }
        return unknowns.quotient(shifted, power, false);
    }

    /** Two to the distance of a shift, if that is constant. */
    private @Nullable BigInteger power(Term shift) {
        Linear distance = values.apply(shift.operand(1));
        return distance.isConstant()
                ? BigInteger.ONE.shiftLeft(
                        distance.constant().intValue() & (shift.sort().bits() - 1))
                : null;
    }

    private @Nullable Linear bits(Term term) {
        Linear left = values.apply(term.operand(0));
        Linear right = values.apply(term.operand(1));
        if (left.isConstant() && right.isConstant()) {
            return Linear.of(
                    switch (term.operator()) {
                        case BIT_AND -> left.constant().and(right.constant());
                        case BIT_OR -> left.constant().or(right.constant());
                        default -> left.constant().xor(right.constant());
                    });
        }
        Linear mask = left.isConstant() ? left : right;
        return term.operator() == Operator.BIT_AND
                        && mask.isConstant()
                        && mask.constant().signum() >= 0
                ? unknowns.fresh(BigInteger.ZERO, mask.constant())
                : null;
    }
}
