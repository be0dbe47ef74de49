package io.morphweave.typesystem.internal.contracts;

import java.math.BigInteger;
import java.util.List;

/** Simplifies the terms of one proof, so that equal terms have equal values and conversions of constants are done. */
final class Folding {
    /** A formula may be twice as large for each level of its term. */
    private static final int MAX_BRANCHINGS = 8;

    private int unknowns;

    Term fold(Term whole) {
        Term term = whole.withOperands(this::fold);
        if (branchings(term) > MAX_BRANCHINGS) {
            return new Term(Operator.CALL, term.sort(), "intricate " + term, List.of());
        }
        return switch (term.operator()) {
            case UNKNOWN -> unknown(term.sort());
            case CONVERT -> convert(term.operand(0), term.sort());
            // Boxing one value twice may give two objects.
            case EQUAL ->
                term.operands().stream().anyMatch(Folding::isBox)
                                && !term.operands().contains(Term.NULL)
                        ? unknown(Sort.BOOLEAN)
                        : term;
            case CALL, MEMBER -> Library.expand(term);
            default -> term;
        };
    }

    private Term unknown(Sort sort) {
        return new Term(Operator.CALL, sort, "unknown " + unknowns++, List.of());
    }

    /** How deeply the operators nest whose formulas repeat an operand. */
    private static int branchings(Term term) {
        boolean repeats = term.operator() == Operator.IF
                || ((term.operator() == Operator.EQUAL || term.operator() == Operator.BIT_XOR)
                        && term.operand(0).sort() == Sort.BOOLEAN);
        return (repeats ? 1 : 0)
                + term.operands().stream().mapToInt(Folding::branchings).max().orElse(0);
    }

    private static boolean isBox(Term term) {
        return term.operator() == Operator.CONVERT && term.sort() == Sort.REFERENCE;
    }

    private static Term convert(Term term, Sort sort) {
        if (term.sort() == sort) {
            return term;
        }
        if (isBox(term) && (term.operand(0).sort() == Sort.BOOLEAN) == (sort == Sort.BOOLEAN)) {
            return convert(term.operand(0), sort);
        }
        if (!term.isConstant() || !term.sort().isIntegral()) {
            return term.isConstant() && term.sort() == Sort.FLOAT && sort == Sort.DOUBLE
                    ? Term.constant(sort, term.symbol())
                    : term.to(sort);
        }
        long number = Long.parseLong(term.symbol());
        return switch (sort) {
            case FLOAT -> Term.constant(sort, Double.toString((float) number));
            case DOUBLE -> Term.constant(sort, Double.toString((double) number));
            case BOOLEAN, REFERENCE -> term.to(sort);
            default -> Term.constant(sort, sort.wrap(BigInteger.valueOf(number)).toString());
        };
    }
}
