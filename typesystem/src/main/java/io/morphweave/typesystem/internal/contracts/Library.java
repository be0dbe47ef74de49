package io.morphweave.typesystem.internal.contracts;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The few members of the JDK whose meaning the prover knows. A symbol is the class, the name and the descriptor. */
public final class Library {
    public static final String ARRAY_LENGTH = "length";

    private static final String STRING = "java/lang/String.";
    private static final String STRING_LENGTH = STRING + "length()I";
    private static final String IS_EMPTY = STRING + "isEmpty()Z";
    private static final String MATH = "java/lang/Math.";
    private static final Set<String> ABS = Set.of(MATH + "abs(I)I", MATH + "abs(J)J");
    private static final Set<String> MIN = Set.of(MATH + "min(II)I", MATH + "min(JJ)J");
    private static final Set<String> MAX = Set.of(MATH + "max(II)I", MATH + "max(JJ)J");

    private Library() {}

    /** Whether calls of the method with equal arguments certainly give equal results. */
    public static boolean isFunction(String symbol) {
        return symbol.equals(STRING_LENGTH)
                || symbol.equals(IS_EMPTY)
                || ABS.contains(symbol)
                || MIN.contains(symbol)
                || MAX.contains(symbol);
    }

    static boolean isLength(Term term) {
        return term.operator() == Operator.MEMBER
                && (term.symbol().equals(ARRAY_LENGTH) || term.symbol().equals(STRING_LENGTH));
    }

    /** The call's definition, or the call if it has none. */
    static Term expand(Term call) {
        String symbol = call.symbol();
        Sort sort = call.sort();
        if (symbol.startsWith(STRING)
                && call.operator() == Operator.MEMBER
                && call.operands().stream().allMatch(Term::isConstant)) {
            Object result = evaluate(symbol.substring(STRING.length()), call.operands());
            return result == null ? call : Term.constant(sort, result.toString());
        }
        if (symbol.equals(IS_EMPTY)) {
            Term length = new Term(Operator.MEMBER, Sort.INT, STRING_LENGTH, call.operands());
            return Term.of(Operator.EQUAL, sort, length, Term.constant(Sort.INT, "0"));
        }
        if (ABS.contains(symbol)) {
            Term zero = Term.constant(sort, "0");
            Term number = call.operand(0);
            return ifLess(number, zero, Term.of(Operator.SUBTRACT, sort, zero, number), number);
        }
        if (MIN.contains(symbol) || MAX.contains(symbol)) {
            int chosen = MIN.contains(symbol) ? 0 : 1;
            return ifLess(call.operand(0), call.operand(1), call.operand(chosen), call.operand(1 - chosen));
        }
        return call;
    }

    private static Term ifLess(Term left, Term right, Term then, Term otherwise) {
        return Term.of(Operator.IF, then.sort(), Term.of(Operator.LESS, Sort.BOOLEAN, left, right), then, otherwise);
    }

    private static @Nullable Object evaluate(String method, List<Term> operands) {
        String text = operands.get(0).symbol();
        String other = operands.get(operands.size() - 1).symbol();
        return switch (method) {
            case "length()I" -> text.length();
            case "isEmpty()Z" -> text.isEmpty();
            case "isBlank()Z" -> text.isBlank();
            case "equals(Ljava/lang/Object;)Z" -> text.equals(other);
            case "startsWith(Ljava/lang/String;)Z" -> text.startsWith(other);
            case "endsWith(Ljava/lang/String;)Z" -> text.endsWith(other);
            case "contains(Ljava/lang/CharSequence;)Z" -> text.contains(other);
            default -> null;
        };
    }
}
