package io.morphweave.typesystem.internal.proof.scenario;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.solve.BoundSolver;
import io.morphweave.typesystem.internal.proof.solve.Hierarchies;
import io.morphweave.typesystem.internal.proof.solve.ParameterUnifier;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a search for a program that breaks two adds. Each step splits a scenario into those
 * that meet one more demand; a proof is a search that ends with none.
 */
public final class Search {
    private final Universe universe;
    private final Variables variables;
    private final Instance first;
    private final Instance second;
    private final ParameterUnifier parameters;
    private final BoundSolver bounds;
    private final Heirs heirs;

    public Search(Universe universe, Variables variables, Instance first, Instance second) {
        this.universe = universe;
        this.variables = variables;
        this.first = first;
        this.second = second;
        this.parameters = new ParameterUnifier(variables, first.fixedParameters() + second.fixedParameters() + 1);
        this.bounds = new BoundSolver(universe, new Hierarchies(universe), variables);
        this.heirs = new Heirs(variables, parameters, !first.rule().isSame(second.rule()));
    }

    public Heirs heirs() {
        return heirs;
    }

    /** Both adds match, and generate members of one name. */
    public Stream<Scenario> sameName() {
        return Scenario.of(first, second).refine(Unifier.names(Solution.EMPTY, first.name(), second.name()));
    }

    /** The generated members have one erased parameter list. */
    public Stream<Scenario> sameParameters(Scenario scenario) {
        return sameParameters(scenario, first.signature().parameters());
    }

    /** The second generated member's parameters erase as the given ones do. */
    public Stream<Scenario> sameParameters(Scenario scenario, List<Type> ofFirst) {
        Stream<Solution> solutions = decideVoid(scenario.solution(), first)
                .flatMap(next -> decideVoid(next, second))
                .flatMap(next ->
                        parameters.sameErasure(next, ofFirst, second.signature().parameters()));
        for (Claim claim : scenario.claims()) {
            solutions = solutions.flatMap(next -> parameters.spread(next, claim.parameters()));
        }
        return solutions.map(scenario::with);
    }

    /** The types meet their bounds. */
    public Stream<Scenario> meetBounds(Scenario scenario) {
        return scenario.refine(bounds.settle(scenario.solution(), scenario.classes()));
    }

    /** A correct program fits the scenario. */
    public Stream<Scenario> possible(Scenario scenario) {
        return possible(scenario, List.of());
    }

    /**
     * A correct program fits the scenario, in which some instances stand in a supertype. Overrides that keep their
     * parameter types come first, then those that take the erasures.
     */
    public Stream<Scenario> possible(Scenario scenario, List<Instance> inherited) {
        return Stream.of(false, true)
                .map(erase -> new Consistency(universe, variables, bounds, heirs, new ClaimUnifier(universe, erase)))
                .flatMap(consistency -> Stream.ofNullable(consistency.settle(scenario, inherited)))
                .filter(settled -> mayBeServed(settled.solution(), first) && mayBeServed(settled.solution(), second))
                .distinct();
    }

    /** Where the instance ranges over a class in sight, it matches one of that class's members. */
    public Stream<Scenario> chooseMembers(Scenario scenario, Instance instance) {
        Stream<Scenario> scenarios = Stream.of(scenario);
        for (Claim claim : instance.existing()) {
            scenarios = scenarios.flatMap(next -> chooseMember(next, claim));
        }
        return scenarios;
    }

    /** The member of the subtype is the very one that its supertype has. */
    public Stream<Scenario> inherits(Scenario scenario, Claim inherited, Claim member) {
        Claim a = scenario.allOf(inherited);
        Claim b = scenario.allOf(member);
        Member declared = a.declared();
        Member other = b.declared();
        if (a.isMethod() != b.isMethod()
                || a.is(Flags.PRIVATE)
                || b.is(Flags.PRIVATE)
                || (declared != null && other != null && !declared.isSameDeclaration(other))) {
            return Stream.empty();
        }
        return a.inheritedBy(member.owner(), scenario.solution()).flatMap(claim -> identify(scenario, b, claim));
    }

    /** The instance's member as subtypes of its target see it: a raw range's is not erased for them. */
    public Claim passedOn(Scenario scenario, Instance instance, Claim member) {
        Claim known = scenario.allOf(member);
        Member declared = known.declared();
        if (declared == null
                || scenario.solution()
                        .resolve(member.owner())
                        .equals(scenario.solution().resolve(instance.target()))) {
            return known;
        }
        return universe.members(instance.target(), declared.kind()).stream()
                .filter(declared::isSameDeclaration)
                .findFirst()
                .map(seen -> Claim.of(instance.target(), seen, variables))
                .orElse(known);
    }

    /** A class in sight shows whether it is an interface, and which annotations it has. */
    private boolean mayBeServed(Solution solution, Instance instance) {
        ClassDef target = inSight(solution.resolve(instance.target()));
        Matcher matcher = new Matcher(universe);
        return !(target != null && target.isInterface() && instance.needsClass())
                && instance.variables().values().stream()
                        .allMatch(variable -> variable.annotations().isEmpty()
                                || inSight(solution.resolve(variable)) == null
                                || matcher.hasAnnotationsOf(variable, solution.resolve(variable)));
    }

    private @Nullable ClassDef inSight(Type type) {
        return type instanceof ClassType known ? universe.find(known.name()) : null;
    }

    private Stream<Scenario> chooseMember(Scenario scenario, Claim claim) {
        if (!(scenario.solution().resolve(claim.owner()) instanceof ClassType owner)) {
            return Stream.of(scenario);
        }
        return universe.members(owner, claim.pattern().kind()).stream()
                .filter(member ->
                        Unifier.names(scenario.solution(), claim.pattern().name(), Name.fixed(member.name())) != null)
                .flatMap(member -> identify(scenario, claim, Claim.of(owner, member, variables)));
    }

    private Stream<Scenario> identify(Scenario scenario, Claim claim, Claim added) {
        ClaimUnifier unifier = new ClaimUnifier(universe, false);
        return parameters
                .align(scenario.solution(), claim.parameters(), added.parameters())
                .flatMap(aligned -> scenario.with(added).refine(unifier.unify(aligned, claim, added)));
    }

    /** A result that becomes a parameter is {@code Void} for {@code void}, which is a case apart. */
    private static Stream<Solution> decideVoid(Solution known, Instance instance) {
        Stream<Solution> solutions = Stream.of(known);
        for (Claim claim : instance.existing()) {
            if (claim.isMethod()
                    && claim.pattern().signature().result() instanceof TypeVar result
                    && result.bounds().isEmpty()
                    && instance.signature().parameters().contains(result)
                    && !claim.parameters().contains(result)) {
                solutions = solutions.flatMap(next -> Stream.of(next, Unifier.exact(next, result, Primitive.VOID))
                        .filter(Objects::nonNull));
            }
        }
        return solutions;
    }
}
