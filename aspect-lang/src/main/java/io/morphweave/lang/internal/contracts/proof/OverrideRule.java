package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Signature;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.contracts.Implication;
import io.morphweave.typesystem.internal.contracts.Term;
import io.morphweave.typesystem.internal.contracts.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeVariableBinding;
import org.jspecify.annotations.Nullable;

/** An override may not strengthen a parameter or weaken a result. What can't be proved counts as a breach. */
final class OverrideRule {
    /**
     * One side of an override.
     *
     * @param parameters the declared types, with null for one that is no class
     * @param pack the index of the parameter that stands for any number, or -1
     */
    record Method(
            String name,
            Signature contracts,
            List<@Nullable TypeBinding> parameters,
            @Nullable TypeBinding result,
            int pack) {
        static Method of(MethodBinding method, Signature contracts) {
            return of(Subjects.nameOf(method), method, contracts);
        }

        static Method of(String name, MethodBinding method, Signature contracts) {
            return new Method(name, contracts, Arrays.asList(method.parameters), method.returnType, -1);
        }

        /** The other method's parameter that always takes the same argument as this one's; -1 if there is none. */
        int placeIn(Method other, int index) {
            if (pack < 0 && other.pack < 0) {
                return index;
            }
            int fromEnd = index - parameters.size() + other.parameters.size();
            if ((pack < 0 || index < pack) && (other.pack < 0 || index < other.pack)) {
                return index;
            }
            return index > pack && fromEnd > other.pack ? fromEnd : -1;
        }
    }

    private final Method method;
    private final Method overridden;
    private final Scope scope;

    OverrideRule(Method method, Method overridden, Scope scope) {
        this.method = method;
        this.overridden = overridden;
        this.scope = scope;
    }

    Optional<Diagnostic> check(Position position) {
        for (int i = 0; i < method.parameters().size(); i++) {
            int place = method.placeIn(overridden, i);
            Contract mine = renumbered(method.contracts().parameter(i));
            Contract theirs = place < 0 ? Contract.NONE : overridden.contracts().parameter(place);
            if (!converts(theirs, mine, method.parameters().get(i), symbolOf(i))) {
                return Optional.of(error(position, "asks more of parameter " + (i + 1), mine, theirs)
                        .withFix("ask for what " + overridden.name() + " asks, or for less"));
            }
        }
        Contract mine = renumbered(method.contracts().result());
        Contract theirs = overridden.contracts().result();
        return converts(mine, theirs, overridden.result(), "result")
                ? Optional.empty()
                : Optional.of(error(position, "promises less of its result", mine, theirs)
                        .withFix("promise what " + overridden.name() + " promises, or more"));
    }

    /** The name of one of the method's parameters in the terms of the overridden one. */
    private String symbolOf(int index) {
        int place = method.placeIn(overridden, index);
        return place < 0 ? "own" + index : Term.parameter(place);
    }

    private Contract renumbered(Contract contract) {
        if (method.pack() < 0 && overridden.pack() < 0) {
            return contract;
        }
        Map<String, String> symbols = new HashMap<>();
        for (int i = 0; i < method.parameters().size(); i++) {
            symbols.put(Term.parameter(i), symbolOf(i));
        }
        Map<Integer, Refined> arguments = new TreeMap<>();
        contract.arguments().forEach((index, refined) -> arguments.put(index, Clauses.renamed(refined, symbols)));
        return new Contract(contract.own() == null ? null : Clauses.renamed(contract.own(), symbols), arguments);
    }

    private Diagnostic error(Position position, String breach, Contract mine, Contract theirs) {
        String name = method.name();
        String other = overridden.name();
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
    private boolean converts(Contract from, Contract to, @Nullable TypeBinding type, String value) {
        if (!implies(from.own(), to.own(), value)) {
            return false;
        }
        if (type == null || (from.arguments().isEmpty() && to.arguments().isEmpty())) {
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
        for (int i = 0; i < overridden.parameters().size(); i++) {
            facts.add(about(overridden.contracts().parameter(i).own(), Term.parameter(i)));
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
