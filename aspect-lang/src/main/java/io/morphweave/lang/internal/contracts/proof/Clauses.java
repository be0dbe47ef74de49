package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.contracts.Clause;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.typesystem.internal.contracts.Term;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.jspecify.annotations.Nullable;

/** The terms of refined types. */
final class Clauses {
    private Clauses() {}

    static Term termOf(Clause clause) {
        return Term.parse(clause.term());
    }

    /** The predicate, with each variable replaced; true if there is no refinement. */
    static Term instantiate(@Nullable Refined refined, BiFunction<Clause, Term, Term> replacement) {
        return refined == null
                ? Term.TRUE
                : refined.clauses().stream()
                        .map(clause -> termOf(clause).substitute(variable -> replacement.apply(clause, variable)))
                        .reduce(Term.TRUE, Term::and);
    }

    /** The same predicates over other names. */
    static Refined renamed(Refined refined, Map<String, String> names) {
        List<Clause> clauses = refined.clauses().stream()
                .map(clause -> new Clause(
                        clause.text(),
                        termOf(clause)
                                .substitute(old ->
                                        Term.variable(names.getOrDefault(old.symbol(), old.symbol()), old.sort()))
                                .stored()))
                .toList();
        return new Refined(clauses, null, null);
    }

    /** The parameter or local that a variable of a predicate in the source stands for, if any. */
    static @Nullable LocalVariableBinding bindingOf(Clause clause, Term variable) {
        Clause.Resolved resolved = clause.resolved();
        if (resolved == null) {
            return null;
        }
        for (int i = 0; i < resolved.parameters().size(); i++) {
            if (variable.symbol().equals(Term.parameter(i))) {
                return resolved.parameters().get(i);
            }
        }
        return new Contents(resolved.predicate())
                .freeVariables().stream()
                        .filter(local -> variable.symbol().equals(PredicateTerms.LOCAL + new String(local.name)))
                        .findFirst()
                        .orElse(null);
    }
}
