package io.morphweave.typesystem.internal.proof.scenario;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.solve.BoundSolver;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a correct Java program can fit a scenario, and draws what follows if one does. It
 * errs on the side of yes, which makes the proofs conservative.
 */
final class Consistency {
    private final Universe universe;
    private final Variables variables;
    private final BoundSolver bounds;
    private final ClaimUnifier unifier;
    private final Heirs heirs;

    Consistency(Universe universe, Variables variables, BoundSolver bounds, Heirs heirs, ClaimUnifier unifier) {
        this.universe = universe;
        this.variables = variables;
        this.bounds = bounds;
        this.unifier = unifier;
        this.heirs = heirs;
    }

    /** @param inherited the instances whose types the scenario has as a subtype sees them */
    @Nullable
    Scenario settle(Scenario start, List<Instance> inherited) {
        Scenario scenario = start;
        Set<List<Object>> visited = new HashSet<>();
        int before;
        do {
            before = visited.size();
            Solution solution = bounds.settle(scenario.solution(), scenario.classes());
            if (solution == null) {
                return null;
            }
            scenario = addKnownMembers(scenario.with(solution), start, visited);
            solution = unifyClaims(scenario, visited);
            if (solution == null) {
                return null;
            }
            scenario = scenario.with(solution);
        } while (visited.size() > before);
        return unifier.clausesFit(scenario.solution()) && !hasAbsentMember(scenario, inherited) ? scenario : null;
    }

    private @Nullable Solution unifyClaims(Scenario scenario, Set<List<Object>> visited) {
        List<Claim> claims = scenario.claims();
        Solution solution = scenario.solution();
        for (int i = 0; i < claims.size(); i++) {
            for (int j = 0; j < i && solution != null; j++) {
                if (claims.get(i).isSame(claims.get(j), solution) && visited.add(List.of(i, j))) {
                    solution = unifier.unify(solution, claims.get(i), claims.get(j));
                }
            }
        }
        return solution;
    }

    /** An unknown class has, in some form, each method that its bounds pass on. */
    private Scenario addKnownMembers(Scenario known, Scenario start, Set<List<Object>> visited) {
        Scenario scenario = known;
        Solution solution = known.solution();
        for (Range range : Stream.concat(
                        start.claims().stream().map(Claim::range),
                        start.absent().stream().map(Absence::range))
                .toList()) {
            Name name = solution.resolve(range.pattern().name());
            if (range.pattern().kind() == Member.Kind.METHOD
                    && !name.isVariable()
                    && solution.resolve(range.owner()) instanceof TypeVar owner) {
                for (ClassType bound : Stream.concat(
                                BoundSolver.classBounds(solution, owner).stream(), Stream.of(ClassType.OBJECT))
                        .toList()) {
                    if (visited.add(List.of(owner, bound.name(), name))) {
                        scenario = addMethods(scenario, owner, bound, name.toString());
                    }
                }
            }
        }
        return scenario;
    }

    private Scenario addMethods(Scenario known, TypeVar owner, ClassType bound, String name) {
        Scenario scenario = known;
        for (Member method : universe.members(variables.open(bound), Member.Kind.METHOD)) {
            ClassDef declaring = method.name().equals(name) && method.is(Flags.PUBLIC | Flags.PROTECTED)
                    ? universe.find(method.owner())
                    : null;
            if (declaring == null || (declaring.isInterface() && method.is(Flags.STATIC))) {
                continue;
            }
            Claim claim = Claim.of(owner, method, variables);
            // A subclass of a raw type sees even a final method with other types.
            boolean isFixed =
                    method.is(Flags.FINAL) && !universe.selfType(declaring).isParameterized();
            scenario = isFixed
                    ? scenario.with(claim)
                    : heirs.overrider(
                                    scenario, claim, owner, !(method.signature().result() instanceof Primitive))
                            .scenario();
        }
        return scenario;
    }

    /** A generic class meets its conditions as it is written, whatever a subtype fills in for its parameters. */
    private static Solution solutionFor(Absence absence, Scenario scenario, List<Instance> inherited) {
        Solution solution = scenario.solution();
        boolean mayBeFilledIn = inherited.stream()
                .anyMatch(instance -> instance.absent().contains(absence)
                        && !(solution.resolve(instance.target()) instanceof ClassType fixed
                                && !fixed.isParameterized()));
        return mayBeFilledIn ? solution.withoutReferenceTypes(scenario.classes()) : solution;
    }

    private boolean hasAbsentMember(Scenario scenario, List<Instance> inherited) {
        for (Absence absence : scenario.absent()) {
            Solution solution = solutionFor(absence, scenario, inherited);
            Stream<Claim> present = scenario.claims().stream().map(scenario::allOf);
            if (solution.resolve(absence.range().owner()) instanceof ClassType owner) {
                Name name = solution.resolve(absence.range().pattern().name());
                present = Stream.concat(
                        present,
                        universe.members(owner, absence.range().pattern().kind()).stream()
                                .filter(member ->
                                        name.isVariable() || member.name().equals(name.toString()))
                                .map(member -> Claim.of(owner, member, variables)));
            }
            if (present.anyMatch(claim -> absence.excludes(claim, solution, universe))) {
                return true;
            }
        }
        return false;
    }
}
