package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.BadArguments;
import io.morphweave.typesystem.internal.counterexample.Counterexamples;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.typesystem.internal.plan.Lineage;
import io.morphweave.typesystem.internal.proof.morph.Collision;
import io.morphweave.typesystem.internal.proof.morph.Family;
import io.morphweave.typesystem.internal.proof.morph.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Shows, without a type argument, that every instance of a morphing class is a correct class. */
public final class MorphProofs {
    private final Universe universe;
    private final Set<Obligation> obligations;
    private final Family family;
    private final MorphSearch search;
    private final Counterexamples examples;
    private final PrefixOwnership prefixes;

    private MorphProofs(Universe universe, Set<Obligation> obligations, Family family, PrefixOwnership prefixes) {
        this.universe = universe;
        this.obligations = obligations;
        this.family = family;
        this.prefixes = prefixes;
        this.search = new MorphSearch(universe, family);
        this.examples = new Counterexamples(universe, List.of());
    }

    /** The errors in {@code own}. The aspects are those of the source and of the class path. */
    public static List<Diagnostic> check(
            Universe universe, List<MorphingClass> own, List<MorphingClass> library, List<Aspect> aspects) {
        return check(
                universe,
                own,
                library,
                aspects,
                EnumSet.allOf(Obligation.class),
                (morphing, member) -> morphing.position());
    }

    /**
     * The errors that some of the obligations find.
     *
     * @param places where an ordinary member of a morphing class is declared
     */
    public static List<Diagnostic> check(
            Universe universe,
            List<MorphingClass> own,
            List<MorphingClass> library,
            List<Aspect> aspects,
            Set<Obligation> obligations,
            BiFunction<MorphingClass, Member, Position> places) {
        Lineage lineage = new Lineage(
                universe, Stream.concat(own.stream(), library.stream()).toList());
        PrefixOwnership prefixes = new PrefixOwnership();
        aspects.forEach(aspect -> aspect.rules().forEach(prefixes::claim));
        List<Diagnostic> errors = new ArrayList<>();
        for (MorphingClass morphing : own) {
            Family family = new Family(universe, lineage, morphing, member -> places.apply(morphing, member));
            errors.addAll(new MorphProofs(universe, obligations, family, prefixes).prove());
        }
        if (obligations.contains(Obligation.PREFIX_OWNERSHIP)) {

            library.stream()
                    .filter(morphing ->
                            own.stream().noneMatch(newer -> newer.name().equals(morphing.name())))
                    .flatMap(morphing -> morphing.members().rules().stream())
                    .flatMap(rule -> prefixes.yieldTo(rule).stream())
                    .distinct()
                    .forEach(errors::add);
        }
        return errors;
    }

    /** Gives each member the first error that it has. A rejected one is not held against later ones. */
    private List<Diagnostic> prove() {
        List<Diagnostic> errors = new ArrayList<>();
        List<Source> accepted = new ArrayList<>();
        List<Source> members = Stream.concat(family.ordinary().stream(), family.generated().stream())
                .sorted(Comparator.comparingInt((Source source) ->
                                source.declaration().position().line())
                        .thenComparingInt(
                                source -> source.declaration().position().column()))
                .toList();
        for (Source source : members) {
            Stream.of(Obligation.values())
                    .filter(obligations::contains)
                    .flatMap(obligation -> check(obligation, source, accepted).stream())
                    .findFirst()
                    .ifPresentOrElse(errors::add, () -> accepted.add(source));
        }
        if (errors.isEmpty() && obligations.contains(Obligation.INHERITANCE_SAFETY)) {
            report(this::rivals).ifPresent(errors::add);
        }
        return errors;
    }

    private Optional<Diagnostic> check(Obligation obligation, Source source, List<Source> earlier) {
        Optional<Rule> written = source.kind() == Source.Kind.GENERATED
                ? Optional.of(family.morphing()
                        .members()
                        .rules()
                        .get(family.generated().indexOf(source)))
                : Optional.empty();
        return switch (obligation) {
            case RANGE_DETERMINATION -> written.flatMap(this::undetermined);
            case DISJOINTNESS -> report(() -> duplicates(source, earlier));
            case OVERRIDE_SAFETY -> report(() -> badOverrides(source));
            case PREFIX_OWNERSHIP -> written.flatMap(prefixes::refuse);
            case POSSIBLE_TARGET, STABLE_SIGNATURE, INHERITANCE_SAFETY, INTERFACE_SAFETY, INTERFACE_COVERAGE ->
                Optional.empty();
        };
    }

    private Optional<Diagnostic> undetermined(Rule rule) {
        Type self = rule.declaration().target();
        if (!family.hasKnownParents()
                && Family.ranges(rule).anyMatch(range -> range.owner().equals(self))) {
            return Optional.of(Diagnostic.error(
                            Code.UNDETERMINED_RANGE,
                            rule.declaration().position(),
                            self + " iterates over its own members, but what it inherits depends on a type argument")
                    .withFix("iterate over a type parameter or another class"));
        }
        return RangeDetermination.check(rule)
                .map(error -> Prover.shown(error, examples.ofOpenVariables(rule))
                        .withFix("take each variable from a type parameter of " + self + " or from a pattern"));
    }

    /** Java has compared the ordinary members with each other. */
    private Stream<Collision> duplicates(Source source, List<Source> earlier) {
        if (source.kind() == Source.Kind.ORDINARY) {
            return earlier.stream()
                    .filter(other -> other.kind() == Source.Kind.GENERATED)
                    .flatMap(other -> search.duplicates(source, other))
                    .map(found -> new Collision(found.lower(), source, found.witness()));
        }
        return Stream.concat(Stream.of(source), earlier.stream()).flatMap(other -> search.duplicates(other, source));
    }

    private Stream<Collision> badOverrides(Source source) {
        return family.inherited().stream()
                .filter(upper -> upper.kind() != Source.Kind.ORDINARY || source.kind() != Source.Kind.ORDINARY)
                .flatMap(upper -> search.badOverrides(upper, source));
    }

    /** An abstract method that nothing implements is the instantiation's error, so only defaults count here. */
    private Stream<Collision> rivals() {
        List<Source> inherited = family.inherited();
        return inherited.stream()
                .filter(api -> !family.isSuperclass(api.holder()) && !api.is(Flags.ABSTRACT))
                .flatMap(api -> inherited.stream()
                        .filter(other -> api.kind() != Source.Kind.ORDINARY || other.kind() != Source.Kind.ORDINARY)
                        .filter(other -> !family.meetAbove(api.holder(), other.holder()))
                        .flatMap(other -> search.rivals(api, other)));
    }

    /** The first collision decides the verdict; the message speaks of the one that has an example. */
    private Optional<Diagnostic> report(Supplier<Stream<Collision>> collisions) {
        return collisions.get().findFirst().map(first -> {
            Optional<BadArguments.Shown> found = new BadArguments(universe, family).find(collisions.get());
            return Prover.shown(
                    MorphConflicts.describe(
                            family, found.map(BadArguments.Shown::collision).orElse(first)),
                    found.map(BadArguments.Shown::example));
        });
    }
}
