package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.jdt.ModelTypes;
import io.morphweave.typesystem.internal.contracts.Operator;
import io.morphweave.typesystem.internal.contracts.Sort;
import io.morphweave.typesystem.internal.contracts.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.ArrayReference;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.InstanceOfExpression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Translates a predicate. It is taken to be pure, so a call in it is a function of its operands. */
public final class PredicateTerms extends Terms {
    /** Starts the name of a local variable that the predicate mentions and that is no parameter of its signature. */
    static final String LOCAL = "local ";

    private static final Term STATE = Term.variable(Term.STATE, Sort.REFERENCE);

    private final LocalVariableBinding value;
    private final List<LocalVariableBinding> parameters;
    private final Map<LocalVariableBinding, Term> patternVariables = new HashMap<>();

    private PredicateTerms(LocalVariableBinding value, List<LocalVariableBinding> parameters) {
        this.value = value;
        this.parameters = parameters;
    }

    /**
     * The term of a resolved predicate.
     *
     * @param value the variable that is refined
     * @param parameters those of the signature, from the first on
     */
    public static Term of(Expression predicate, LocalVariableBinding value, List<LocalVariableBinding> parameters) {
        return new PredicateTerms(value, parameters).of(predicate, Sort.BOOLEAN);
    }

    @Override
    Term local(LocalVariableBinding variable) {
        Term bound = patternVariables.get(variable);
        if (bound != null) {
            return bound;
        }
        int index = parameters.indexOf(variable);
        String name = index >= 0 ? Term.parameter(index) : LOCAL + new String(variable.name);
        return Term.variable(variable.equals(value) ? Term.VALUE : name, Sorts.of(variable.type));
    }

    @Override
    Term self() {
        return Term.variable(Term.RECEIVER, Sort.REFERENCE);
    }

    @Override
    Term outer(int depth) {
        return new Term(Operator.CALL, Sort.REFERENCE, "outer " + depth, List.of(self(), STATE));
    }

    @Override
    Term field(@Nullable Term owner, FieldBinding field) {
        return read(owner, field, field.isFinal() ? null : STATE);
    }

    /** @param state null if the field never changes */
    static Term read(@Nullable Term owner, FieldBinding field, @Nullable Term state) {
        return new Term(
                owner == null ? Operator.CALL : Operator.MEMBER,
                Sorts.of(field.type),
                ModelTypes.nameOf(field.declaringClass) + "." + new String(field.name),
                Stream.concat(Stream.ofNullable(owner), Stream.ofNullable(state))
                        .toList());
    }

    @Override
    Term call(MessageSend call) {
        return Contents.isLowered(call.binding) ? unknown(Sorts.of(call.resolvedType)) : application(call);
    }

    @Override
    Term cast(Term reference, TypeBinding type) {
        return new Term(Operator.CALL, Sort.REFERENCE, "as " + Contents.nameOf(type), List.of(reference));
    }

    @Override
    Term other(Expression expression) {
        Sort sort = Sorts.of(expression.resolvedType);
        if (expression instanceof ArrayReference element) {
            return new Term(
                    Operator.MEMBER,
                    sort,
                    "element",
                    List.of(of(element.receiver), of(element.position, Sort.INT), STATE));
        }
        if (expression instanceof InstanceOfExpression test && test.pattern == null && test.type.resolvedType != null) {
            String symbol = "is " + Contents.nameOf(test.type.resolvedType);
            return new Term(Operator.CALL, sort, symbol, List.of(of(test.expression)));
        }
        Term whole = opaque(expression, sort);
        if (expression instanceof InstanceOfExpression test) {
            for (LocalVariableBinding bound : test.bindingsWhenTrue()) {
                patternVariables.put(
                        bound,
                        new Term(
                                Operator.CALL,
                                Sorts.of(bound.type),
                                "binds " + new String(bound.name),
                                List.of(whole)));
            }
        }
        return whole;
    }

    private Term opaque(Expression expression, Sort sort) {
        Contents contents = new Contents(expression);
        List<Term> operands = new ArrayList<>(
                contents.freeVariables().stream().map(this::local).toList());
        if (contents.usesThis()) {
            operands.add(self());
        }
        if (contents.readsState()) {
            operands.add(STATE);
        }
        return contents.hasLoweredCall() ? unknown(sort) : new Term(Operator.CALL, sort, contents.identity(), operands);
    }

    @Override
    Term unknown(Sort sort) {
        return Term.of(Operator.UNKNOWN, sort);
    }
}
