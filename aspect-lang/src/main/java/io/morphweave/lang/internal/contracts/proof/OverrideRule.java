package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Signature;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.contracts.Implication;
import io.morphweave.typesystem.internal.contracts.Term;
import io.morphweave.typesystem.internal.contracts.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeVariableBinding;
import org.jspecify.annotations.Nullable;

/** An override may not strengthen a parameter or weaken a result. What can't be proved counts as a breach. */
final class OverrideRule {
    private static final int RESULT = -1;

    private final MethodBinding method;
    private final MethodBinding overridden;
    private final Signature own;
    private final Signature inherited;
    private final Scope scope;

    OverrideRule(Refinements refinements, MethodBinding method, MethodBinding overridden, Scope scope) {
        this.method = method;
        this.overridden = overridden;
        this.own = Accessors.signatureOf(method, refinements);
        this.inherited = refinements.of(overridden);
        this.scope = scope;
    }

    Optional<Diagnostic> check(Position position) {
        for (int i = 0; i < method.parameters.length; i++) {
            Contract mine = own.parameter(i);
            Contract theirs = inherited.parameter(i);
            if (!converts(theirs, mine, method.parameters[i], i)) {
                return Optional.of(error(position, "asks more of parameter " + (i + 1), mine, theirs)
                        .withFix("ask for what " + Subjects.nameOf(overridden) + " asks, or for less"));
            }
        }
        return converts(own.result(), inherited.result(), overridden.returnType, RESULT)
                ? Optional.empty()
                : Optional.of(error(position, "promises less of its result", own.result(), inherited.result())
                        .withFix("promise what " + Subjects.nameOf(overridden) + " promises, or more"));
    }

    private Diagnostic error(Position position, String breach, Contract mine, Contract theirs) {
        String name = Subjects.nameOf(method);
        String other = Subjects.nameOf(overridden);
        return Diagnostic.error(
                        Code.CONTRACT, position, name + " " + breach + " than " + other + ", which it overrides")
                .withNote(other + " has " + describe(theirs))
                .withNote(name + " has " + describe(mine));
    }

    private static String describe(Contract contract) {
        return contract.isPlain()
                ? "no predicate there"
                : contract.all().stream().map(Refined::text).collect(Collectors.joining(", and "));
    }

    /** Whether a value of the one type passes as one of the other. A function's arguments flow the other way. */
    private boolean converts(Contract from, Contract to, TypeBinding type, int place) {
        if (!implies(from.own(), to.own(), place == RESULT ? "result" : Term.parameter(place))) {
            return false;
        }
        if (from.arguments().isEmpty() && to.arguments().isEmpty()) {
            return true;
        }
        TypeBinding generic = type.original();
        MethodBinding function = generic.getSingleAbstractMethod(scope, false);
        TypeVariableBinding[] variables = generic.typeVariables();
        for (int i = 0; function != null && function.isValidBinding() && i < variables.length; i++) {
            TypeBinding[] variable = {variables[i]};
            Refined given = from.arguments().get(i);
            Refined wanted = to.arguments().get(i);
            boolean isTaken = Stream.of(function.parameters).anyMatch(parameter -> parameter.mentionsAny(variable, -1));
            if ((isTaken && !implies(/* given= */ wanted, /* wanted= */ given, "element"))
                    || (function.returnType.mentionsAny(variable, -1) && !implies(given, wanted, "element"))) {
                return false;
            }
        }
        return true;
    }

    /** Callers have met all that the overridden method asks. */
    private boolean implies(@Nullable Refined given, @Nullable Refined wanted, String value) {
        if (wanted == null || (given != null && spelling(given).containsAll(spelling(wanted)))) {
            return true;
        }
        List<Term> facts = new ArrayList<>(List.of(about(given, value)));
        for (int i = 0; i < inherited.parameters().size(); i++) {
            facts.add(about(inherited.parameter(i).own(), Term.parameter(i)));
        }
        return Implication.decide(facts, about(wanted, value)) == Verdict.HOLDS;
    }

    /** A predicate may be repeated even if the prover knows nothing about it. */
    private static List<List<String>> spelling(Refined refined) {
        return refined.clauses().stream()
                .map(clause -> List.of(clause.text(), clause.term()))
                .toList();
    }

    private static Term about(@Nullable Refined refined, String value) {
        return Clauses.instantiate(
                refined,
                (clause, variable) ->
                        variable.symbol().equals(Term.VALUE) ? Term.variable(value, variable.sort()) : variable);
    }
}
