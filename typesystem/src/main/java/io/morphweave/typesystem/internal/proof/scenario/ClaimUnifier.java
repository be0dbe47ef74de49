package io.morphweave.typesystem.internal.proof.scenario;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.solve.BoundSolver;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the signatures of two claims to one member agree. */
final class ClaimUnifier {
    private final Universe universe;

    private final boolean overridesErase;

    /** @param overridesErase whether overrides take the erasures of the inherited parameters, wherever they can */
    ClaimUnifier(Universe universe, boolean overridesErase) {
        this.universe = universe;
        this.overridesErase = overridesErase;
    }

    /** The solution in which one member meets both claims, or null. Their packs must be spread. */
    @Nullable
    Solution unify(Solution known, Claim first, Claim second) {
        Signature a = first.pattern().signature();
        Signature b = second.pattern().signature();
        Solution solution = first.and(second).isPossible()
                ? Unifier.names(known, first.pattern().name(), second.pattern().name())
                : null;
        solution = solution == null
                ? null
                : Unifier.exact(solution, solution.resolve(a.parameters()), solution.resolve(b.parameters()));
        solution = solution == null ? null : Unifier.exact(solution, a.result(), b.result());
        solution = solution == null ? null : inheritParameters(solution, first, second);
        solution = solution == null ? null : inheritParameters(solution, second, first);
        return solution == null
                ? null
                : solution.withThrows(a.exceptions(), b.exceptions()).withThrows(b.exceptions(), a.exceptions());
    }

    /** Whether no throws clause is forced to allow an exception that it cannot. */
    boolean clausesFit(Solution solution) {
        for (Solution.Throws fact : solution.clauses()) {
            for (Type exception : solution.resolve(fact.narrow())) {
                if (exception instanceof ClassType
                        && universe.isChecked(exception)
                        && !mayAllow(solution, fact.wide(), exception, new HashSet<>())) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean mayAllow(Solution solution, List<Type> clause, Type exception, Set<Type> seen) {
        for (Type allowed : solution.resolve(clause)) {
            if (allowed instanceof TypeVar variable
                    ? mayHold(solution, variable, exception, seen)
                    : universe.isSubtype(exception, allowed)) {
                return true;
            }
        }
        return false;
    }

    private boolean mayHold(Solution solution, TypeVar variable, Type exception, Set<Type> seen) {
        if (!seen.add(variable)) {
            return true;
        }
        return BoundSolver.classBounds(solution, variable).stream()
                        .allMatch(bound -> universe.isSubtype(exception, bound.raw()))
                && solution.clauses().stream()
                        .allMatch(fact ->
                                !fact.narrow().contains(variable) || mayAllow(solution, fact.wide(), exception, seen));
    }

    /** An override has the inherited parameter types, unless it takes their erasures. */
    private @Nullable Solution inheritParameters(Solution known, Claim heir, Claim member) {
        Signature inherited = heir.overridden();
        if (inherited == null || member.overridden() != null) {
            return known;
        }
        List<Type> own = known.resolve(member.parameters());
        boolean mayBeErased = own.stream().map(Types::elementOf).noneMatch(ClaimUnifier::isGeneric);
        Solution solution = mayBeErased && overridesErase ? null : Unifier.exact(known, inherited.parameters(), own);
        return solution == null && mayBeErased ? known : solution;
    }

    private static boolean isGeneric(Type type) {
        return type instanceof ClassType written
                ? written.isParameterized()
                : type instanceof TypeVar variable && !variable.isPatternVariable();
    }
}
