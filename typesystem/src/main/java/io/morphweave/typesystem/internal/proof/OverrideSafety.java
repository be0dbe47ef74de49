package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Claim;
import io.morphweave.typesystem.internal.proof.scenario.Heirs;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Search;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import io.morphweave.typesystem.internal.proof.solve.Hierarchies;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Shows that a generated method fits each generated method that it overrides (Kusano and Kamada,
 * section 4.2, figure 7).
 */
final class OverrideSafety {
    private final Universe universe;
    private final Variables variables;

    OverrideSafety(Universe universe, Variables variables) {
        this.universe = universe;
        this.variables = variables;
    }

    /** A class and a subtype whose methods, from {@code upper} and {@code lower}, do not fit. */
    Stream<Witness> refute(Instance upper, Instance lower) {
        return overrides(upper, lower)
                .flatMap(scenario -> new MethodFit(universe, scenario)
                        .openFlaw(upper, lower).stream()
                                .map(flaw -> new Witness(Witness.Relation.SUBTYPE, upper, lower, scenario, flaw)));
    }

    /** The programs in which the method from {@code lower} overrides that from {@code upper}. */
    Stream<Scenario> overrides(Instance upper, Instance lower) {
        Search search = new Search(universe, variables, upper, lower);
        return search.sameName()
                .flatMap(search::meetBounds)
                .flatMap(scenario -> chooseSupertype(scenario, upper, lower))
                .filter(scenario -> isPassedOn(scenario, upper))
                .flatMap(scenario -> sameIdentity(search, scenario, upper, lower))
                .flatMap(scenario -> overriding(search, scenario, upper, lower))
                .flatMap(scenario -> search.possible(scenario, List.of(upper)));
    }

    /** No interface passes on a static method. */
    private boolean isPassedOn(Scenario scenario, Instance upper) {
        ClassDef target = scenario.solution().resolve(upper.target()) instanceof ClassType fixed
                ? universe.find(fixed.name())
                : null;
        return target == null || !target.isInterface() || !upper.is(Flags.STATIC);
    }

    /** The supertypes of a class in sight are in sight too. */
    private Stream<Scenario> chooseSupertype(Scenario scenario, Instance upper, Instance lower) {
        Solution solution = scenario.solution();
        Type sub = solution.resolve(lower.target());
        if (solution.resolve(upper.target()) instanceof ClassType fixed) {
            boolean canBeExtended = sub instanceof ClassType other
                    ? !other.name().equals(fixed.name()) && universe.isSubclass(other.name(), fixed.name())
                    : !new Hierarchies(universe).isFinal(fixed.name());
            return canBeExtended ? Stream.of(scenario) : Stream.empty();
        }
        if (!(sub instanceof ClassType)) {
            return Stream.of(scenario);
        }
        return universe.supertypes(sub).stream()
                .skip(1)
                .flatMap(supertype ->
                        scenario.refine(Unifier.exact(solution, upper.target(), variables.open(supertype.raw()))));
    }

    /**
     * A method of a generic class has two identities in a subtype: the one with the subtype's type
     * arguments filled in, and the erased one, which a bridge takes.
     */
    private static Stream<Scenario> sameIdentity(Search search, Scenario start, Instance upper, Instance lower) {
        Set<TypeVar> classParameters = start.solution().resolve(upper.target()) instanceof ClassType fixed
                ? Types.variablesIn(fixed)
                : Set.of();
        Substitution erasing =
                new Substitution(variable -> classParameters.contains(variable) ? Types.erasure(variable) : null);
        Scenario related = classParameters.isEmpty() ? extending(start, upper, lower) : start;
        return (classParameters.isEmpty() ? search.meetBounds(related) : Stream.of(related))
                .flatMap(scenario -> search.chooseMembers(scenario, upper))
                .flatMap(scenario -> {
                    List<Type> parameters =
                            scenario.solution().resolve(upper.signature().parameters());
                    return search.meetBounds(extending(scenario, upper, lower))
                            .flatMap(next -> search.chooseMembers(next, lower))
                            .flatMap(next -> Stream.of(parameters, erasing.spread(parameters))
                                    .distinct()
                                    .flatMap(list -> search.sameParameters(next, list)));
                });
    }

    private static Scenario extending(Scenario scenario, Instance upper, Instance lower) {
        return scenario.with(scenario.solution().withSubtype(lower.target(), upper.target()));
    }

    /**
     * The cases in which the lower method overrides the upper. Where both come from members of their
     * own targets, it only hides it unless the subtype inherits or overrides the upper one's member.
     */
    private static Stream<Scenario> overriding(Search search, Scenario scenario, Instance upper, Instance lower) {
        Claim upperMember = upper.ownMember();
        Claim lowerMember = lower.ownMember();
        if (upperMember == null || lowerMember == null) {
            return Stream.of(scenario);
        }
        Claim inherited = search.passedOn(scenario, upper, upperMember);
        if (!inherited.mayBeVirtual()) {
            return search.inherits(scenario, inherited, lowerMember);
        }
        return search.heirs().of(scenario, inherited, lower.target()).map(Heirs.Heir::scenario);
    }
}
