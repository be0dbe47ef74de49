package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.typesystem.internal.contracts.Library;
import io.morphweave.typesystem.internal.contracts.Operator;
import io.morphweave.typesystem.internal.contracts.Sort;
import io.morphweave.typesystem.internal.contracts.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.BinaryExpression;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.ConditionalExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.NameReference;
import org.eclipse.jdt.internal.compiler.ast.NullLiteral;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedThisReference;
import org.eclipse.jdt.internal.compiler.ast.ThisReference;
import org.eclipse.jdt.internal.compiler.ast.UnaryExpression;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Translates resolved expressions. Operators mean the same everywhere; a subclass says what names and calls mean. */
abstract class Terms {
    abstract Term local(LocalVariableBinding variable);

    /** The innermost {@code this}. */
    abstract Term self();

    /** @param owner null for a static field */
    abstract Term field(@Nullable Term owner, FieldBinding field);

    /** Of a call that is resolved. */
    abstract Term call(MessageSend call);

    /** Of a cast of a reference to the type, or to its box. */
    abstract Term cast(Term reference, TypeBinding type);

    /** Of an expression that has no operator among the terms. */
    abstract Term other(Expression expression);

    /** Of a value about which nothing is known. */
    abstract Term unknown(Sort sort);

    /** Of an operand that is evaluated only under the condition. */
    Term under(Term condition, Supplier<Term> operand) {
        return operand.get();
    }

    /** The expression after its conversion to the sort. */
    final Term of(Expression expression, Sort sort) {
        return Sorts.convert(of(expression), expression.resolvedType, sort);
    }

    final Term of(Expression expression) {
        TypeBinding type = expression.resolvedType;
        if (type == null || !type.isValidBinding()) {
            return unknown(Sort.REFERENCE);
        }
        Term term = Sorts.constant(expression);
        term = term != null ? term : operation(expression, Sorts.of(type));
        term = term != null ? term : primary(expression);
        return term != null ? term.to(Sorts.of(type)) : other(expression);
    }

    /** The object whose method is called; null if the method is static. */
    final @Nullable Term receiver(MessageSend call) {
        if (call.binding.isStatic()) {
            return null;
        }
        return call.receiver.isImplicitThis() ? implicitThis(call) : of(call.receiver);
    }

    /** Names the method as {@link Library} does. */
    static String symbolOf(MethodBinding method) {
        return ModelTypes.nameOf(method.declaringClass) + "." + new String(method.selector)
                + ModelTypes.descriptorOf(method.original());
    }

    /** The call as a pure function of its receiver and arguments. */
    final Term application(MessageSend call) {
        List<Term> operands = new ArrayList<>();
        Term receiver = receiver(call);
        if (receiver != null) {
            operands.add(receiver);
        }
        StringBuilder symbol =
                new StringBuilder(call.receiver.isSuper() ? "super " : "").append(symbolOf(call.binding));
        for (int i = 0; call.arguments != null && i < call.arguments.length; i++) {
            Expression argument = call.arguments[i];
            if (call.binding.isVarargs()) {
                // The types tell an array that is passed from one that is wrapped.
                symbol.append(
                        argument.resolvedType == null
                                ? ""
                                : argument.resolvedType.erasure().debugName());
                operands.add(of(argument));
            } else {
                operands.add(of(argument, Sorts.of(call.binding.parameters[i])));
            }
        }
        Operator operator = receiver == null ? Operator.CALL : Operator.MEMBER;
        return new Term(operator, Sorts.of(call.resolvedType), symbol.toString(), operands);
    }

    private @Nullable Term operation(Expression expression, Sort sort) {
        int operator = (expression.bits & ASTNode.OperatorMASK) >> ASTNode.OperatorSHIFT;
        if (expression instanceof BinaryExpression binary) {
            return sort == Sort.REFERENCE ? null : Operations.binary(this, binary, operator, sort);
        }
        if (expression instanceof UnaryExpression unary) {
            return Operations.unary(of(unary.expression, sort), operator);
        }
        if (expression instanceof ConditionalExpression choice) {
            Term condition = of(choice.condition, Sort.BOOLEAN);
            return Term.of(
                    Operator.IF,
                    sort,
                    condition,
                    under(condition, () -> of(choice.valueIfTrue, sort)),
                    under(condition.not(), () -> of(choice.valueIfFalse, sort)));
        }
        if (expression instanceof CastExpression cast) {
            TypeBinding from = cast.expression.resolvedType;
            boolean isChecked = Sorts.of(from) == Sort.REFERENCE
                    && (sort == Sort.REFERENCE || Sorts.unboxed(from) == Sort.REFERENCE);
            return isChecked ? cast(of(cast.expression), cast.resolvedType) : of(cast.expression, sort);
        }
        return null;
    }

    private @Nullable Term primary(Expression expression) {
        if (expression instanceof NullLiteral) {
            return Term.NULL;
        }
        if (expression instanceof ThisReference) {
            return expression instanceof QualifiedThisReference ? unknown(Sort.REFERENCE) : self();
        }
        if (expression instanceof MessageSend call) {
            return call.binding != null && call.binding.isValidBinding()
                    ? call(call)
                    : unknown(Sorts.of(call.resolvedType));
        }
        if (expression instanceof FieldReference access && access.binding != null && access.binding.isValidBinding()) {
            return select(access.binding.isStatic() ? null : of(access.receiver), access.binding);
        }
        return expression instanceof NameReference name ? name(name) : null;
    }

    private @Nullable Term name(NameReference name) {
        Term term;
        if (name.binding instanceof LocalVariableBinding variable) {
            term = local(variable);
        } else if (name.binding instanceof FieldBinding field && field.isValidBinding()) {
            term = select(field.isStatic() ? null : implicitThis(name), field);
        } else {
            return null;
        }
        if (name instanceof QualifiedNameReference chain && chain.otherBindings != null) {
            for (FieldBinding field : chain.otherBindings) {
                if (field == null || !field.isValidBinding()) {
                    return null;
                }
                term = select(field.isStatic() ? null : term, field);
            }
        }
        return term;
    }

    private Term select(@Nullable Term owner, FieldBinding field) {
        // Only the length of an array is a field of no class.
        return owner != null && field.declaringClass == null
                ? new Term(Operator.MEMBER, Sort.INT, Library.ARRAY_LENGTH, List.of(owner))
                : field(owner, field);
    }

    private Term implicitThis(Expression use) {
        return (use.bits & ASTNode.DepthMASK) == 0
                ? self()
                : outer((use.bits & ASTNode.DepthMASK) >> ASTNode.DepthSHIFT);
    }

    /** The instance of the class that is so many levels further out. */
    Term outer(int depth) {
        return unknown(Sort.REFERENCE);
    }
}
