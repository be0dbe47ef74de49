package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.contracts.Clause;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.typesystem.internal.contracts.Implication;
import io.morphweave.typesystem.internal.contracts.Library;
import io.morphweave.typesystem.internal.contracts.Operator;
import io.morphweave.typesystem.internal.contracts.Sort;
import io.morphweave.typesystem.internal.contracts.Term;
import io.morphweave.typesystem.internal.contracts.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.ArrayAllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.BinaryExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FunctionalExpression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/**
 * Translates the expressions that flow into one check, and gathers what their types say about them. They have been
 * evaluated by then, and need not be pure: each call gives a value of its own.
 */
final class Values extends Terms {
    private final Trust trust;
    private final BlockScope scope;
    private final int sourceOffset;
    private final Set<Binding> changing;
    private final Map<LocalVariableBinding, Term> locals = new HashMap<>();
    private final List<Term> facts = new ArrayList<>();
    private Term reached = Term.TRUE;
    private int count;

    /** @param parts all that will be translated */
    Values(Trust trust, List<Expression> parts, BlockScope scope, int sourceOffset) {
        this.trust = trust;
        this.scope = scope;
        this.sourceOffset = sourceOffset;
        this.changing = new HashSet<>();
        parts.forEach(part -> changing.addAll(Assignments.in(part, scope)));
    }

    Verdict decide(Term goal) {
        return Implication.decide(facts, goal);
    }

    /** Decides a flow into a local, a field or a result. */
    Verdict decide(Expression value, Refined target) {
        Term term = evaluated(value);
        return decide(inBody(target, sort -> Sorts.convert(term, value.resolvedType, sort)));
    }

    /** The value of an expression, which has not thrown. */
    private Term evaluated(Expression expression) {
        Term term = of(expression);
        if (!term.operands().isEmpty() && (term.sort() == Sort.INT || term.sort() == Sort.LONG)) {
            learn(Term.of(Operator.EQUAL, Sort.BOOLEAN, term, term));
        }
        return term;
    }

    /** The predicate of a local, a parameter or a result, as the body that it belongs to sees it. */
    private Term inBody(@Nullable Refined refined, Function<Sort, Term> value) {
        return Clauses.instantiate(refined, (clause, variable) -> {
            if (variable.symbol().equals(Term.VALUE)) {
                return value.apply(variable.sort());
            }
            if (variable.symbol().equals(Term.RECEIVER)) {
                return isOfThisBody(clause) ? self() : unknown(variable.sort());
            }
            LocalVariableBinding local = Clauses.bindingOf(clause, variable);
            return local != null && trust.isStable(local) ? local(local) : unknown(variable.sort());
        });
    }

    /** The predicate of a member, as one who uses it sees it. */
    Term atUse(Refined refined, Term value, @Nullable Term receiver, List<Term> arguments) {
        Map<String, Term> known = new HashMap<>(Map.of(Term.VALUE, value));
        if (receiver != null) {
            known.put(Term.RECEIVER, receiver);
        }
        for (int i = 0; i < arguments.size(); i++) {
            known.put(Term.parameter(i), arguments.get(i));
        }
        return Clauses.instantiate(
                refined,
                (clause, variable) -> known.computeIfAbsent(variable.symbol(), name -> unknown(variable.sort())));
    }

    /** One for each parameter. Nothing is known of the array of a variable number. */
    List<Term> arguments(MethodBinding method, Expression @Nullable [] arguments) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < method.parameters.length; i++) {
            Sort sort = Sorts.of(method.parameters[i]);
            boolean isWritten = arguments != null
                    && i < arguments.length
                    && !(method.isVarargs() && i == method.parameters.length - 1);
            terms.add(arguments != null && isWritten ? converted(arguments[i], sort) : unknown(sort));
        }
        return terms;
    }

    private Term converted(Expression expression, Sort sort) {
        return Sorts.convert(evaluated(expression), expression.resolvedType, sort);
    }

    @Override
    Term local(LocalVariableBinding variable) {
        Term term = changing.contains(variable) ? null : locals.get(variable);
        if (term == null) {
            term = unknown(Sorts.of(variable.type));
            locals.put(variable, term);
            Term fact = inBody(trust.local(variable, sourceOffset), term::to);
            if (changing.contains(variable)) {
                learn(fact);
            } else {
                // It has passed its check, whichever branch reads it.
                facts.add(fact);
            }
        }
        return term;
    }

    @Override
    Term self() {
        return Term.variable(Term.RECEIVER, Sort.REFERENCE);
    }

    @Override
    Term field(@Nullable Term owner, FieldBinding field) {
        Sort sort = Sorts.of(field.type);
        Term value = field.isFinal() ? PredicateTerms.read(owner, field, null) : unknown(sort);
        Refined refined = trust.field(field);
        if (refined != null) {
            Term fact = atUse(refined, value, owner, List.of());
            Term isDefault = Term.of(Operator.EQUAL, Sort.BOOLEAN, value, Sorts.defaultOf(sort));
            learn(trust.isInitialised(field, scope) ? fact : Term.of(Operator.OR, Sort.BOOLEAN, isDefault, fact));
        }
        return value;
    }

    @Override
    Term call(MessageSend call) {
        if (Library.isFunction(symbolOf(call.binding))) {
            return application(call);
        }
        FieldBinding component = Accessors.fieldOf(call.binding);
        if (component != null) {
            return field(receiver(call), component);
        }
        Term value = unknown(Sorts.of(call.resolvedType));
        learn(inBody(trust.functionResult(call, scope, sourceOffset), value::to));
        Refined result = trust.result(call);
        if (result != null) {
            learn(atUse(result, value, receiver(call), arguments(call.binding, call.arguments)));
        }
        return value;
    }

    @Override
    Term cast(Term reference, TypeBinding type) {
        return type.isBaseType() ? unknown(Sorts.of(type)) : reference;
    }

    @Override
    Term other(Expression expression) {
        Term value = unknown(Sorts.of(expression.resolvedType));
        if (expression instanceof AllocationExpression
                || expression instanceof ArrayAllocationExpression
                || expression instanceof FunctionalExpression
                || (expression instanceof BinaryExpression && value.sort() == Sort.REFERENCE)) {
            learn(Term.of(Operator.EQUAL, Sort.BOOLEAN, value, Term.NULL).not());
        }
        return value;
    }

    @Override
    Term unknown(Sort sort) {
        return Term.variable("unknown " + count++, sort);
    }

    /** What a branch says holds only if it is taken. */
    @Override
    Term under(Term condition, Supplier<Term> operand) {
        Term before = reached;
        reached = Term.and(before, condition);
        Term term = operand.get();
        reached = before;
        return term;
    }

    private void learn(Term fact) {
        if (!fact.equals(Term.TRUE)) {
            facts.add(reached.equals(Term.TRUE) ? fact : Term.of(Operator.OR, Sort.BOOLEAN, reached.not(), fact));
        }
    }

    private boolean isOfThisBody(Clause clause) {
        Clause.Resolved resolved = clause.resolved();
        return resolved != null
                && resolved.value().declaringScope != null
                && resolved.value().declaringScope.namedMethodScope().equals(scope.namedMethodScope());
    }
}
