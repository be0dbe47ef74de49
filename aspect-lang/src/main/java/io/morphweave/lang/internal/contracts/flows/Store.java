package io.morphweave.lang.internal.contracts.flows;

import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.gradual.operations.NewValue;
import io.morphweave.lang.internal.sites.SourceTypes;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.Landmarks;
import io.morphweave.lang.internal.syntax.Span;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.CompoundAssignment;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.PostfixExpression;
import org.eclipse.jdt.internal.compiler.ast.PrefixExpression;
import org.eclipse.jdt.internal.compiler.impl.Constant;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/**
 * An assignment, compound assignment, increment or decrement, as it stands in the source.
 *
 * @param right null for an increment or decrement
 * @param operator the binary one, or empty for a plain assignment
 * @param sign the place of the whole operator
 * @param cast what converts a value to the variable's type
 * @param unboxing what makes a boxed value of the variable's type a primitive, if that is one
 * @param byDyn what computes the new value, if an operand is {@code dyn}
 */
record Store(
        Span left,
        @Nullable Span right,
        String operator,
        Span sign,
        String cast,
        String unboxing,
        @Nullable NewValue byDyn) {
    static Store of(Assignment assignment, LoweredText text, Landmarks marks, BlockScope scope) {
        Span left = spanOf(assignment.lhs, text);
        TypeBinding type = assignment.lhs.resolvedType;
        TypeBinding unboxed = type.isBoxedPrimitiveType() ? scope.environment().computeBoxingType(type) : type;
        String unboxing = type.isBaseType() ? "." + new String(type.sourceName()) + "Value()" : "";
        if (!(assignment instanceof CompoundAssignment compound)) {
            Span right = spanOf(assignment.expression, text);
            return new Store(
                    left, right, "", left.upTo(right), castTo(type, assignment.expression, scope), unboxing, null);
        }
        String cast = unboxed.isBaseType() ? "(" + new String(unboxed.sourceName()) + ") " : "";
        String operator = compound.operatorToString();
        NewValue byDyn = NewValue.of(compound, text.file(), left.start());
        if (compound instanceof PrefixExpression) {
            int start = marks.before(marks.before(left.start()).start()).start();
            return new Store(left, null, operator.substring(1), new Span(start, left.start()), cast, unboxing, byDyn);
        }
        if (compound instanceof PostfixExpression) {
            int end = marks.at(marks.at(left.end()).end()).end();
            return new Store(left, null, operator.substring(1), new Span(left.end(), end), cast, unboxing, byDyn);
        }
        Span right = spanOf(assignment.expression, text);
        return new Store(
                left, right, operator.substring(0, operator.length() - 1), left.upTo(right), cast, unboxing, byDyn);
    }

    static Span spanOf(Expression expression, LoweredText text) {
        return new Span(text.toSource(expression.sourceStart), text.toSourceEnd(expression.sourceEnd));
    }

    /** Lets a value be an argument where Java would have assigned it: that narrows a constant, and gives a target type. */
    static String castTo(TypeBinding type, Expression value, BlockScope scope) {
        TypeBinding unboxed = type.isBoxedPrimitiveType() ? scope.environment().computeBoxingType(type) : type;
        boolean isConstant = value.constant != null && !value.constant.equals(Constant.NotAConstant);
        return SourceTypes.forCast(isConstant ? unboxed : type)
                .map(name -> "(" + name + ") ")
                .orElse("");
    }

    /** Whether this plain assignment is what the increment or decrement of a {@code dyn} has become. */
    boolean isRewrittenStep(Landmarks marks) {
        return operator.isEmpty()
                && right != null
                && (right.start() <= left.end() || !marks.before(right.start()).is("="));
    }

    private boolean isPrefix() {
        return sign.start() < left.start();
    }

    /** For a variable that the text {@code again} can read without any effect. */
    void lower(Snippet again, Wrapper check, Edits edits) {
        if (right != null) {
            if (!operator.isEmpty()) {
                edits.replace(sign.start(), sign.end(), " = ");
            }
            (operator.isEmpty() ? check : combining(again, check)).wrap(right, edits);
            return;
        }
        Snippet store = Snippet.of(" = ").plus(combining(again, check).around("1"));
        edits.replace(sign.start(), sign.end(), "");
        edits.wrap(
                left.start(),
                left.end(),
                Edits.Layer.STORE,
                Snippet.of(ContractNames.CHECKS + ".first("),
                isPrefix()
                        ? store.plus(", ").plus(again).plus(")")
                        : Snippet.of(", ").plus(again).plus(store).plus(")"));
    }

    /** For a field whose receiver must be evaluated only once. The check is for the object {@code holder}. */
    void lower(Span receiver, String holder, String field, Wrapper check, Edits edits) {
        String again = holder + "." + field;
        String operand = holder + "value";
        Snippet store = Snippet.of(again + " = ")
                .plus((operator.isEmpty() ? check : combining(Snippet.of(again), check)).around(operand));
        if (right == null && !isPrefix()) {
            store = Snippet.of(ContractNames.CHECKS + ".first(" + again + ", ")
                    .plus(store)
                    .plus(")");
        }
        Snippet rest = Snippet.of(", (" + holder + ", " + operand + ") -> ")
                .plus(store)
                .plus(")" + unboxing);
        int start = Math.min(sign.start(), left.start());
        if (start < receiver.start()) {
            edits.replace(start, receiver.start(), "");
        }
        edits.wrap(receiver.start(), receiver.end(), Edits.Layer.OPERAND, ContractNames.CHECKS + ".with(", ", ");
        edits.replace(
                receiver.end(),
                Math.max(sign.end(), left.end()),
                right == null ? Snippet.of("1").plus(rest) : Snippet.EMPTY);
        if (right != null) {
            new Wrapper(
                            Snippet.of(operator.isEmpty() ? cast + "(" : "("),
                            Snippet.of(")").plus(rest))
                    .wrap(right, edits);
        }
    }

    private Wrapper combining(Snippet old, Wrapper check) {
        if (byDyn != null) {
            // The operator of an increment takes the old value alone, so the 1 is dropped.
            return right == null
                    ? check.over(
                            Snippet.of(byDyn.opening() + ContractNames.CHECKS + ".first(")
                                    .plus(old)
                                    .plus(", "),
                            ")" + byDyn.closing())
                    : check.over(Snippet.of(byDyn.opening()).plus(old).plus(", "), byDyn.closing());
        }
        return check.over(Snippet.of(cast + "(").plus(old).plus(" " + operator + " ("), "))");
    }
}
