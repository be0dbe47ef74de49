package io.morphweave.typesystem.internal.contracts;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns folded terms into formulas. Each term has a value, and apart from it a condition for not throwing. A reference
 * is a number that is zero for null; a floating-point value is its rank among the doubles.
 */
final class Encoding {
    private final Unknowns unknowns = new Unknowns();
    private final Arithmetic arithmetic = new Arithmetic(unknowns, this::value);
    private final Map<Term, Linear> values = new HashMap<>();
    private final Map<Term, Formula> truths = new HashMap<>();
    private final Map<Term, Formula> returns = new HashMap<>();
    private final Map<Term, Formula> numbers = new HashMap<>();

    Formula holds(Term predicate) {
        return completes(predicate).and(truth(predicate));
    }

    List<Formula> axioms() {
        return unknowns.axioms();
    }

    private Formula completes(Term term) {
        List<Formula> operands = term.operands().stream().map(this::completes).toList();
        Formula all = operands.stream().reduce(Formula.of(true), Formula::and);
        return switch (term.operator()) {
            case AND -> operands.get(0).and(truth(term.operand(0)).not().or(operands.get(1)));
            case OR -> operands.get(0).and(truth(term.operand(0)).or(operands.get(1)));
            case IF -> operands.get(0).and(truth(term.operand(0)).choose(operands.get(1), operands.get(2)));
            case DIVIDE, REMAINDER -> term.sort().isIntegral() ? all.and(isNotZero(term.operand(1))) : all;
            case CONVERT -> term.operand(0).sort() == Sort.REFERENCE ? all.and(isNotZero(term.operand(0))) : all;
            case CALL -> all.and(returns(term));
            case MEMBER ->
                all.and(isNotZero(term.operand(0))).and(Library.isLength(term) ? Formula.of(true) : returns(term));
            default -> all;
        };
    }

    private Formula returns(Term call) {
        return returns.computeIfAbsent(call, key -> unknowns.freshTruth());
    }

    private Formula isNotZero(Term term) {
        return Formula.equal(value(term), Linear.ZERO).not();
    }

    private Formula truth(Term term) {
        return switch (term.operator()) {
            case CONSTANT -> Formula.of(term.equals(Term.TRUE));
            case NOT -> truth(term.operand(0)).not();
            case AND, BIT_AND -> truth(term.operand(0)).and(truth(term.operand(1)));
            case OR, BIT_OR -> truth(term.operand(0)).or(truth(term.operand(1)));
            case BIT_XOR -> agree(term).not();
            case IF -> truth(term.operand(0)).choose(truth(term.operand(1)), truth(term.operand(2)));
            case EQUAL, LESS, AT_MOST -> term.operand(0).sort() == Sort.BOOLEAN ? agree(term) : comparison(term);
            default -> truths.computeIfAbsent(term, key -> unknowns.freshTruth());
        };
    }

    private Formula agree(Term term) {
        Formula right = truth(term.operand(1));
        return truth(term.operand(0)).choose(right, right.not());
    }

    private Formula comparison(Term term) {
        Linear left = value(term.operand(0));
        Linear right = value(term.operand(1));
        Formula order = switch (term.operator()) {
            case LESS -> Formula.less(left, right);
            case AT_MOST -> Formula.atMost(left, right);
            default -> Formula.equal(left, right);
        };
        return order.and(isNotNaN(term.operand(0))).and(isNotNaN(term.operand(1)));
    }

    private Formula isNotNaN(Term term) {
        if (!term.sort().isFloating()) {
            return Formula.of(true);
        }
        if (term.isConstant()) {
            return Formula.of(!Double.isNaN(Double.parseDouble(term.symbol())));
        }
        return numbers.computeIfAbsent(term, key -> unknowns.freshTruth());
    }

    private Linear value(Term term) {
        Linear value = values.get(term);
        if (value == null) {
            value = newValue(term);
            values.put(term, value);
        }
        return value;
    }

    private Linear newValue(Term term) {
        Sort sort = term.sort();
        if (term.operator() == Operator.NULL) {
            return Linear.ZERO;
        }
        if (sort == Sort.REFERENCE && (term.isConstant() || term.operator() == Operator.CONVERT)) {
            return unknowns.fresh(BigInteger.ONE, Sort.LONG.max());
        }
        if (term.isConstant()) {
            return Linear.of(
                    sort.isIntegral() ? new BigInteger(term.symbol()) : rank(Double.parseDouble(term.symbol())));
        }
        if (Library.isLength(term)) {
            return unknowns.fresh(BigInteger.ZERO, Sort.INT.max());
        }
        Linear known = sort.isIntegral() ? arithmetic.valueOf(term) : null;
        Linear value = known != null ? known : unknowns.fresh(sort);
        if (term.operator() == Operator.IF) {
            unknowns.define(truth(term.operand(0))
                    .choose(
                            Formula.equal(value, value(term.operand(1))),
                            Formula.equal(value, value(term.operand(2)))));
        }
        return value;
    }

    /** The bits of a magnitude are in its order, and both zeros are equal. */
    private static BigInteger rank(double number) {
        BigInteger magnitude = BigInteger.valueOf(Double.doubleToLongBits(Math.abs(number)));
        return number < 0 ? magnitude.negate() : magnitude;
    }
}
