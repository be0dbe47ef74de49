package io.morphweave.typesystem.internal.counterexample.sketch;

import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.proof.scenario.Claim;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.solve.BoundSolver;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a scenario needs of each open variable, beyond its bounds. */
final class Roles {
    private final Scenario scenario;
    private final Solution solution;
    private final Set<Type> owners = new LinkedHashSet<>();
    private final Set<TypeVar> values = new HashSet<>();

    /** @param shown the types that the example is about, which should not be {@code void} */
    Roles(Scenario scenario, List<Type> shown) {
        this.scenario = scenario;
        this.solution = scenario.solution();
        owners.addAll(solution.resolve(scenario.classes()));
        values.addAll(Types.variablesIn(solution.resolve(shown)));
        for (Claim claim : scenario.claims()) {
            owners.add(solution.resolve(claim.owner()));
            values.addAll(Types.variablesIn(solution.resolve(claim.parameters())));
            Type result = solution.resolve(claim.pattern().signature().result());
            if (!claim.isMethod() || !(result instanceof TypeVar)) {
                values.addAll(Types.variablesIn(result));
            }
        }
        scenario.absent()
                .forEach(absence -> owners.add(solution.resolve(absence.range().owner())));
    }

    /** The types whose members matter. */
    Set<Type> owners() {
        return owners;
    }

    /** The type's erasure, which for an open one is the variable that stands for all that share it. */
    Type erasure(Type type) {
        Type erasure = solution.erasure(type);
        Type shared = solution.resolve(erasure);
        // The topmost stands for all, since the others must be its subtypes.
        for (Type bound : shared instanceof TypeVar ? solution.upperBounds(shared) : List.<Type>of()) {
            shared = bound instanceof TypeVar && solution.erasure(bound).equals(erasure) ? bound : shared;
        }
        return shared;
    }

    /** Whether a subtype has the variable's erasure, so that only type arguments can tell the two apart. */
    boolean needsArguments(TypeVar variable) {
        return below(variable).stream().anyMatch(sub -> erasure(sub).equals(variable));
    }

    boolean isOnlyResult(TypeVar variable) {
        return !values.contains(variable);
    }

    /** The upper bounds of the variable, and the classes above all others that erase as it does. */
    List<Type> bounds(TypeVar variable) {
        Set<Type> bounds = new LinkedHashSet<>(solution.upperBounds(variable));
        for (TypeVar other : solution.erased().keySet()) {
            if (erasure(other).equals(variable)) {
                bounds.addAll(BoundSolver.classBounds(solution, other));
            }
        }
        bounds.remove(variable);
        return List.copyOf(bounds);
    }

    /** The types that must be subtypes of the variable, or of another that erases as it does. */
    List<Type> below(TypeVar variable) {
        return mentioned()
                .map(solution::resolve)
                .filter(type -> !type.equals(variable)
                        && solution.upperBounds(type).stream()
                                .anyMatch(bound ->
                                        bound.equals(variable) || erasure(bound).equals(variable)))
                .distinct()
                .toList();
    }

    /** The annotations that any variable which stands for this class asks for. */
    List<String> annotations(TypeVar variable) {
        return Stream.concat(Stream.of(variable), solution.exact().keySet().stream())
                .filter(other -> solution.resolve(other).equals(variable))
                .flatMap(other -> other.annotations().stream())
                .distinct()
                .toList();
    }

    /** Whether some heir has another supertype beside this one that may be a class. */
    boolean sharesAnHeir(TypeVar variable, Predicate<Type> isClass) {
        List<Type> above = solution.upperBounds(variable);
        return below(variable).stream()
                .flatMap(heir -> solution.upperBounds(heir).stream())
                .anyMatch(other -> !other.equals(variable)
                        && !above.contains(other)
                        && (other instanceof TypeVar
                                ? !solution.upperBounds(other).contains(variable)
                                : isClass.test(other)));
    }

    private Stream<Type> mentioned() {
        return Stream.of(
                        owners.stream(),
                        solution.subtypes().stream().map(Solution.Subtype::sub),
                        scenario.claims().stream()
                                .map(claim -> claim.pattern().signature().result()))
                .flatMap(part -> part);
    }
}
