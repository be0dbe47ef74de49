package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Claim;
import io.morphweave.typesystem.internal.proof.scenario.Heirs;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Search;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import io.morphweave.typesystem.internal.proof.solve.BoundSolver;
import io.morphweave.typesystem.internal.proof.solve.Hierarchies;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows that no class inherits competing methods of two declarations from unrelated supertypes. */
final class InheritanceSafety {
    private final Universe universe;
    private final Variables variables;
    private final Hierarchies hierarchies;
    private final OwnMethod ownMethod;

    InheritanceSafety(Universe universe, Variables variables, OwnMethod ownMethod) {
        this.universe = universe;
        this.variables = variables;
        this.hierarchies = new Hierarchies(universe);
        this.ownMethod = ownMethod;
    }

    /** A class that inherits the methods of both instances, with nothing to settle which one counts. */
    Stream<Witness> refute(Instance first, Instance second) {
        return inheritedTogether(first, second)
                .flatMap(scenario -> flaw(scenario, first, second).stream()
                        .map(flaw -> new Witness(Witness.Relation.COMMON_HEIR, first, second, scenario, flaw)));
    }

    /** The programs in which a class inherits the first method from a class, and so implements the second with it. */
    Stream<Scenario> implementsInherited(Instance ofClass, Instance ofInterface) {
        return inheritedTogether(ofClass, ofInterface).filter(scenario -> isClass(scenario.solution(), ofClass));
    }

    private Stream<Scenario> inheritedTogether(Instance first, Instance second) {
        Search search = new Search(universe, variables, first, second);
        TypeVar heir = variables.fresh("C", TypeVar.Kind.REFERENCE, List.of(first.target(), second.target()));
        return search.sameName()
                .filter(scenario -> mayBeUnrelated(scenario.solution(), first, second))
                .flatMap(scenario -> search.meetBounds(scenario.withClass(heir)))
                .filter(scenario -> scenario.solution().resolve(heir) instanceof TypeVar)
                .flatMap(scenario -> search.chooseMembers(scenario, first))
                .flatMap(scenario -> search.chooseMembers(scenario, second))
                .flatMap(search::sameParameters)
                .flatMap(scenario -> competing(search, scenario, first, second, heir))
                .flatMap(scenario -> search.possible(scenario, List.of(first, second)))
                .filter(scenario -> !ownMethod.isCertain(scenario, heir, first));
    }

    private boolean mayBeUnrelated(Solution solution, Instance first, Instance second) {
        return !(isClass(solution, first) && isClass(solution, second))
                && !isBelow(solution, first.target(), second.target())
                && !isBelow(solution, second.target(), first.target());
    }

    private boolean isBelow(Solution solution, Type sub, Type sup) {
        return sup instanceof ClassType fixed
                && (fixed.equals(ClassType.OBJECT)
                        || BoundSolver.classBounds(solution, sub).stream()
                                .anyMatch(bound -> universe.isSubclass(bound.name(), fixed.name())));
    }

    private boolean isClass(Solution solution, Instance instance) {
        return instance.needsClass()
                || BoundSolver.classBounds(solution, instance.target()).stream()
                        .anyMatch(bound -> hierarchies.isClass(bound.name()));
    }

    /** Methods from two different members, neither of which the heir can override, hide each other. */
    private static Stream<Scenario> competing(
            Search search, Scenario scenario, Instance first, Instance second, TypeVar heir) {
        Stream<Scenario> both =
                inheriting(search, scenario, first, heir).flatMap(next -> inheriting(search, next, second, heir));
        Stream<Scenario> onlyFirst =
                mayStayBehind(scenario, second) ? inheriting(search, scenario, first, heir) : Stream.empty();
        Stream<Scenario> onlySecond =
                mayStayBehind(scenario, first) ? inheriting(search, scenario, second, heir) : Stream.empty();
        Stream<Scenario> neither = Stream.empty();
        if (mayStayBehind(scenario, first) && mayStayBehind(scenario, second)) {
            Claim a = first.ownMember();
            Claim b = second.ownMember();
            neither = a == null || b == null
                    ? Stream.of(scenario)
                    : search.inherits(
                            scenario, search.passedOn(scenario, first, a), search.passedOn(scenario, second, b));
        }
        return Stream.of(both, onlyFirst, onlySecond, neither).flatMap(cases -> cases);
    }

    /** The cases in which the heir inherits or overrides the member that the instance matched. */
    private static Stream<Scenario> inheriting(Search search, Scenario scenario, Instance instance, TypeVar heir) {
        Claim member = instance.ownMember();
        Claim inherited = member == null ? null : search.passedOn(scenario, instance, member);
        return inherited == null || !inherited.mayBeVirtual()
                ? Stream.empty()
                : search.heirs().of(scenario, inherited, heir).map(Heirs.Heir::scenario);
    }

    private static boolean mayStayBehind(Scenario scenario, Instance instance) {
        Claim member = instance.ownMember();
        return member == null || !scenario.allOf(member).isVirtual();
    }

    /** A class's method wins over an interface's, and so overrides it. No interface passes on a static one. */
    private Optional<Witness.Flaw> flaw(Scenario scenario, Instance first, Instance second) {
        Solution solution = scenario.solution();
        if (isClass(solution, first)) {
            return implementing(scenario, first, second);
        }
        if (isClass(solution, second)) {
            return implementing(scenario, second, first);
        }
        if (!first.is(Flags.STATIC) && !second.is(Flags.STATIC)) {
            return Optional.of(Witness.Flaw.COMPETING_DEFAULTS);
        }
        Instance ofClass = first.is(Flags.STATIC) ? first : second;
        return ofClass.target() instanceof TypeVar
                ? implementing(scenario, ofClass, first.is(Flags.STATIC) ? second : first)
                : Optional.empty();
    }

    private Optional<Witness.Flaw> implementing(Scenario scenario, Instance ofClass, Instance ofInterface) {
        return ofInterface.is(Flags.STATIC)
                ? Optional.empty()
                : new MethodFit(universe, scenario).openFlaw(ofInterface, ofClass);
    }
}
