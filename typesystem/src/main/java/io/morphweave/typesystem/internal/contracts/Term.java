package io.morphweave.typesystem.internal.contracts;

import java.util.List;
import java.util.function.UnaryOperator;

/** A Java expression as the prover sees it: its names are resolved, and its conversions written out. */
public record Term(Operator operator, Sort sort, String symbol, List<Term> operands) {
    /** In a predicate, the name of the value that is refined. */
    public static final String VALUE = "value";

    /** In a predicate, the name of the object whose member has the refined type. */
    public static final String RECEIVER = "this";

    /** In a predicate, the name of all that may change: an operand of each read of a mutable field or array. */
    public static final String STATE = "state";

    public static final Term TRUE = constant(Sort.BOOLEAN, "true");
    public static final Term FALSE = constant(Sort.BOOLEAN, "false");
    public static final Term NULL = of(Operator.NULL, Sort.REFERENCE);

    /** The predicate that says nothing, and that nothing implies. */
    public static final Term UNKNOWN = of(Operator.UNKNOWN, Sort.BOOLEAN);

    public Term {
        operands = List.copyOf(operands);
    }

    public static Term of(Operator operator, Sort sort, Term... operands) {
        return new Term(operator, sort, "", List.of(operands));
    }

    public static Term variable(String name, Sort sort) {
        return new Term(Operator.VARIABLE, sort, name, List.of());
    }

    /** In a predicate, the name of a parameter of its signature. */
    public static String parameter(int index) {
        return Integer.toString(index);
    }

    /** A {@code char} is given as its number, and a {@code float} as the {@code double} of the same value. */
    public static Term constant(Sort sort, String value) {
        return new Term(Operator.CONSTANT, sort, value, List.of());
    }

    public static Term and(Term first, Term second) {
        return first.equals(TRUE) ? second : of(Operator.AND, Sort.BOOLEAN, first, second);
    }

    /** Reads what {@link #stored} wrote. Anything else, such as a later release's term, is {@link #UNKNOWN}. */
    public static Term parse(String stored) {
        return TermFormat.read(stored);
    }

    /** The term in printable ASCII, with no quote or backslash. */
    public String stored() {
        return TermFormat.write(this);
    }

    public Term not() {
        return of(Operator.NOT, Sort.BOOLEAN, this);
    }

    public Term to(Sort target) {
        return target == sort ? this : of(Operator.CONVERT, target, this);
    }

    /** Replaces all variables at once. A replacement is converted to the sort of its variable. */
    public Term substitute(UnaryOperator<Term> replacement) {
        return operator == Operator.VARIABLE
                ? replacement.apply(this).to(sort)
                : withOperands(operand -> operand.substitute(replacement));
    }

    Term withOperands(UnaryOperator<Term> change) {
        return new Term(operator, sort, symbol, operands.stream().map(change).toList());
    }

    Term operand(int index) {
        return operands.get(index);
    }

    boolean isConstant() {
        return operator == Operator.CONSTANT;
    }
}
