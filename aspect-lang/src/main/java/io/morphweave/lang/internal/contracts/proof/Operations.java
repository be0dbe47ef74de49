package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.typesystem.internal.contracts.Operator;
import io.morphweave.typesystem.internal.contracts.Sort;
import io.morphweave.typesystem.internal.contracts.Term;
import java.util.function.Supplier;
import org.eclipse.jdt.internal.compiler.ast.BinaryExpression;
import org.eclipse.jdt.internal.compiler.ast.OperatorIds;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Java's unary and binary operators as terms. */
final class Operations {
    private Operations() {}

    static @Nullable Term unary(Term operand, int operator) {
        Sort sort = operand.sort();
        return switch (operator) {
            case OperatorIds.NOT -> operand.not();
            case OperatorIds.PLUS -> operand;
            // A subtraction from zero would lose the sign of a floating-point zero.
            case OperatorIds.MINUS -> Term.of(Operator.MULTIPLY, sort, Term.constant(sort, "-1"), operand);
            case OperatorIds.TWIDDLE -> Term.of(Operator.SUBTRACT, sort, Term.constant(sort, "-1"), operand);
            default -> null;
        };
    }

    static @Nullable Term binary(Terms terms, BinaryExpression binary, int id, Sort sort) {
        Operator operator = operatorOf(id);
        if (operator == null) {
            return null;
        }
        Sort common = operandSort(binary, operator, sort);
        Term left = terms.of(binary.left, common);
        Supplier<Term> later = () -> terms.of(binary.right, common);
        Term right = switch (operator) {
            case AND -> terms.under(left, later);
            case OR -> terms.under(left.not(), later);
            default -> later.get();
        };
        return switch (id) {
            case OperatorIds.GREATER, OperatorIds.GREATER_EQUAL -> Term.of(operator, sort, right, left);
            case OperatorIds.NOT_EQUAL -> Term.of(operator, sort, left, right).not();
            default -> Term.of(operator, sort, left, right);
        };
    }

    /** The distance of a shift takes the sort of the result too, which keeps the bits that count. */
    private static Sort operandSort(BinaryExpression binary, Operator operator, Sort result) {
        TypeBinding left = binary.left.resolvedType;
        TypeBinding right = binary.right.resolvedType;
        return switch (operator) {
            case EQUAL ->
                Sorts.of(left) == Sort.REFERENCE && Sorts.of(right) == Sort.REFERENCE
                        ? Sort.REFERENCE
                        : Sorts.promoted(left, right);
            case LESS, AT_MOST -> Sorts.promoted(left, right);
            default -> result;
        };
    }

    private static @Nullable Operator operatorOf(int id) {
        return switch (id) {
            case OperatorIds.AND_AND -> Operator.AND;
            case OperatorIds.OR_OR -> Operator.OR;
            case OperatorIds.EQUAL_EQUAL, OperatorIds.NOT_EQUAL -> Operator.EQUAL;
            case OperatorIds.LESS, OperatorIds.GREATER -> Operator.LESS;
            case OperatorIds.LESS_EQUAL, OperatorIds.GREATER_EQUAL -> Operator.AT_MOST;
            case OperatorIds.PLUS -> Operator.ADD;
            case OperatorIds.MINUS -> Operator.SUBTRACT;
            case OperatorIds.MULTIPLY -> Operator.MULTIPLY;
            case OperatorIds.DIVIDE -> Operator.DIVIDE;
            case OperatorIds.REMAINDER -> Operator.REMAINDER;
            case OperatorIds.AND -> Operator.BIT_AND;
            case OperatorIds.OR -> Operator.BIT_OR;
            case OperatorIds.XOR -> Operator.BIT_XOR;
            case OperatorIds.LEFT_SHIFT -> Operator.SHIFT_LEFT;
            case OperatorIds.RIGHT_SHIFT -> Operator.SHIFT_RIGHT;
            case OperatorIds.UNSIGNED_RIGHT_SHIFT -> Operator.SHIFT_UNSIGNED;
            default -> null;
        };
    }
}
