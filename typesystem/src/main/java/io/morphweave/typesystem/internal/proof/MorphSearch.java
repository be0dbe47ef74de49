package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.match.Subsumption;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.morph.Collision;
import io.morphweave.typesystem.internal.proof.morph.Family;
import io.morphweave.typesystem.internal.proof.morph.Source;
import io.morphweave.typesystem.internal.proof.scenario.Claim;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Search;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import io.morphweave.typesystem.internal.proof.solve.BoundSolver;
import io.morphweave.typesystem.internal.proof.solve.Hierarchies;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Searches for type arguments under which two sources of a morphing class collide (Kusano and
 * Kamada, figure 4, T-CLS, and figure 7, the rules OVR).
 */
final class MorphSearch {
    private final Universe universe;
    private final Variables variables;
    private final Family family;

    MorphSearch(Universe universe, Family family) {
        this.universe = universe;
        this.variables = new Variables(universe);
        this.family = family;
    }

    /** An instance that gets one member from both sources, or twice from the one. */
    Stream<Collision> duplicates(Source first, Source second) {
        Disjointness disjointness = new Disjointness(universe, variables);
        return collisions(
                first,
                second,
                (one, other) -> identities(first, one).flatMap(seen -> disjointness.refute(seen, other)));
    }

    /** An instance in which a method of {@code lower} fails to override one of {@code upper}. */
    Stream<Collision> badOverrides(Source upper, Source lower) {
        return collisions(
                upper,
                lower,
                (above, own) -> meetings(upper, above, lower, own)
                        .filter(scenario -> lower.kind() != Source.Kind.GENERATED || !isFinal(scenario, upper, above))
                        .flatMap(scenario -> flaw(scenario, upper, above, lower, own).stream()
                                .map(flaw -> new Witness(Witness.Relation.SUBTYPE, above, own, scenario, flaw))));
    }

    /** An instance that inherits a default method of {@code api} beside a method that does not implement it. */
    Stream<Collision> rivals(Source api, Source other) {
        boolean isClass = family.isSuperclass(other.holder());
        return collisions(
                api,
                other,
                (above, own) -> meetings(api, above, other, own)
                        .filter(scenario -> !isOverridden(scenario, above))
                        .flatMap(scenario -> (isClass
                                        ? flaw(scenario, api, above, other, own)
                                        : Optional.of(Witness.Flaw.COMPETING_DEFAULTS))
                                .stream()
                                        .map(flaw -> new Witness(
                                                Witness.Relation.COMMON_HEIR, above, own, scenario, flaw))));
    }

    private Stream<Collision> collisions(
            Source first, Source second, BiFunction<Instance, Instance, Stream<Witness>> search) {
        Declaration a = first.declaration();
        Declaration b = second.declaration();
        boolean areApart = a.kind() != b.kind()
                || first.isSuffixed() != second.isSuffixed()
                || (!a.name().isVariable() && !b.name().isVariable() && !Unifier.isSameName(a.name(), b.name()));
        return areApart
                ? Stream.empty()
                : first.instances(variables).stream()
                        .flatMap(one -> second.instances(variables).stream().flatMap(other -> search.apply(one, other)))
                        .map(witness -> new Collision(first, second, witness));
    }

    /** The programs in which the two give one instance methods of one identity. */
    private Stream<Scenario> meetings(Source upper, Instance above, Source lower, Instance own) {
        return identities(upper, above)
                .flatMap(first -> identities(lower, own).flatMap(second -> meetings(first, second)));
    }

    private Stream<Scenario> meetings(Instance first, Instance second) {
        Search search = new Search(universe, variables, first, second);
        return search.sameName()
                .flatMap(scenario ->
                        scenario.refine(Unifier.exact(scenario.solution(), first.target(), second.target())))
                .flatMap(search::meetBounds)
                .flatMap(scenario -> search.chooseMembers(scenario, first))
                .flatMap(scenario -> search.chooseMembers(scenario, second))
                .flatMap(search::sameParameters)
                .flatMap(search::possible);
    }

    /** An ordinary method has two identities: with the type arguments filled in, and as in its class file. */
    private static Stream<Instance> identities(Source source, Instance instance) {
        Signature signature = instance.signature();
        boolean isStable = source.kind() != Source.Kind.ORDINARY
                || (Types.sameErasure(signature.parameters(), source.erased())
                        && signature.parameters().stream()
                                .noneMatch(type -> Subsumption.isUnknownClass(Types.elementOf(type))));
        return isStable
                ? Stream.of(instance)
                : Stream.of(
                        instance,
                        new Instance(
                                instance.rule(),
                                instance.target(),
                                null,
                                List.of(),
                                List.of(),
                                instance.name(),
                                new Signature(List.of(), source.erased(), signature.result(), signature.exceptions()),
                                instance.variables()));
    }

    private static boolean isFinal(Scenario scenario, Source upper, Instance above) {
        Claim member = above.member();
        return above.is(Flags.FINAL)
                || (member != null
                        && upper.kind() == Source.Kind.UNKNOWN
                        && scenario.allOf(member).is(Flags.FINAL));
    }

    private Optional<Witness.Flaw> flaw(Scenario scenario, Source upper, Instance above, Source lower, Instance own) {
        Solution solution = withFinalResult(withOneTypeParameterList(scenario, above, own), above);
        return new MethodFit(universe, scenario.with(solution))
                .flaw(above, own)
                .or(() -> !lower.adaptsAccess()
                                && Overriding.openness(access(lower, own)) < Overriding.openness(access(upper, above))
                        ? Optional.of(Witness.Flaw.ACCESS)
                        : Optional.empty());
    }

    private static int access(Source source, Instance instance) {
        Claim member = instance.member();
        int matched = member == null ? 0 : member.pattern().required() & Flags.ACCESS;
        return source.access(matched == 0 ? Flags.PUBLIC : matched);
    }

    /** A method that is generated from a generic one has its type parameters, which stand for the overridden method's. */
    private static Solution withOneTypeParameterList(Scenario scenario, Instance above, Instance own) {
        List<TypeVar> inherited = typeParameters(scenario, above);
        List<TypeVar> passedOn = own.member() == null ? List.of() : typeParameters(scenario, own);
        Solution solution = scenario.solution();
        Solution joined = Unifier.exact(solution, List.<Type>copyOf(passedOn), List.<Type>copyOf(inherited));
        return joined == null ? solution : joined;
    }

    private static List<TypeVar> typeParameters(Scenario scenario, Instance instance) {
        Claim member = instance.member();
        return member == null
                ? instance.signature().typeParameters()
                : scenario.claims().stream()
                        .filter(claim -> claim.declared() != null && scenario.isOneMember(claim, member))
                        .map(claim -> claim.pattern().signature().typeParameters())
                        .findFirst()
                        .orElse(List.of());
    }

    /** No override narrows a result that is a final class. */
    private Solution withFinalResult(Solution solution, Instance above) {
        Type result = solution.resolve(above.signature().result());
        Hierarchies hierarchies = new Hierarchies(universe);
        return BoundSolver.classBounds(solution, result).stream()
                .filter(bound -> result instanceof TypeVar && !solution.mayBePrimitive(result))
                .filter(bound -> !bound.isParameterized() && hierarchies.isFinal(bound.name()))
                .flatMap(bound -> Stream.ofNullable(Unifier.exact(solution, result, bound)))
                .findFirst()
                .orElse(solution);
    }

    /** Whether the class's own method settles the matter: the override proof holds that to both. */
    private boolean isOverridden(Scenario scenario, Instance above) {
        Solution solution = scenario.solution();
        Name name = solution.resolve(above.name());
        List<Type> parameters = solution.erasure(above.signature().parameters());
        Claim member = above.member();
        return family.ordinary().stream()
                        .map(Source::declaration)
                        .anyMatch(own -> Unifier.isSameName(own.name(), name)
                                && solution.erasure(own.signature().parameters())
                                        .equals(parameters))
                || (member != null && family.generated().stream().anyMatch(own -> mirrorsAll(own, member, above)));
    }

    private boolean mirrorsAll(Source own, Claim member, Instance above) {
        Block block = own.rule().block();
        Range range = block.range();
        Bindings ofTarget =
                new Matcher(universe).matchTarget(block, own.declaration().target(), above.target());
        Bindings covered =
                range == null || ofTarget == null || !block.conditions().isEmpty()
                        ? null
                        : new Subsumption(universe).covers(range, member.range(), ofTarget);
        return covered != null
                && covered.apply(own.declaration().name()).equals(above.name())
                && covered.spread(own.declaration().signature().parameters())
                        .equals(above.signature().parameters());
    }
}
