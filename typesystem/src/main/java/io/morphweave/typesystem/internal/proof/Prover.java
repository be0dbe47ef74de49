package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.Counterexamples;
import io.morphweave.typesystem.internal.counterexample.Example;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.interfaces.BadTargets;
import io.morphweave.typesystem.internal.proof.interfaces.InterfaceProofs;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes aspects' declarations, in order, through a set of obligations. */
final class Prover {
    private final Universe universe;
    private final Set<Obligation> obligations;
    private final PrefixOwnership prefixes;
    private final Predicate<Rule> maySkip;

    private final Counterexamples examples;
    private final InterfaceProofs interfaces;

    Prover(
            Universe universe,
            Set<Obligation> obligations,
            PrefixOwnership prefixes,
            Predicate<Rule> maySkip,
            Counterexamples examples,
            InterfaceProofs interfaces) {
        this.interfaces = interfaces;
        this.examples = examples;
        this.universe = universe;
        this.obligations = obligations;
        this.prefixes = prefixes;
        this.maySkip = maySkip;
    }

    /** The first obligation that each declaration fails. */
    List<Rejection> prove(Aspect aspect) {
        List<Rule> rules = aspect.rules();
        Map<String, List<Rule>> addsByPrefix = rules.stream()
                .filter(rule -> rule.declaration().isAdd())
                .collect(Collectors.groupingBy(Prover::prefixOf));
        Map<String, PrefixGroup> groups = new HashMap<>();
        addsByPrefix.forEach((prefix, adds) -> groups.put(prefix, new PrefixGroup(universe, adds, maySkip)));
        List<Rejection> rejections = new ArrayList<>();
        List<Rule> accepted = new ArrayList<>();
        for (Rule rule : rules) {
            // The front end reports an add without a prefix.
            PrefixGroup group =
                    rule.declaration().isAdd() && !prefixOf(rule).isEmpty() ? groups.get(prefixOf(rule)) : null;
            Optional<Rejection> rejection = Stream.of(Obligation.values())
                    .filter(obligations::contains)
                    .flatMap(obligation -> check(obligation, rule, group, accepted).stream())
                    .findFirst();
            if (rejection.isPresent()) {
                rejections.add(rejection.get());
            } else {
                accepted.add(rule);
                if (group != null) {
                    group.accept(rule);
                }
            }
        }
        return rejections;
    }

    private Optional<Rejection> check(
            Obligation obligation, Rule rule, @Nullable PrefixGroup group, List<Rule> earlier) {
        Function<Diagnostic, Rejection> alone = error -> new Rejection(obligation, rule, error, null);
        Optional<PrefixGroup> adds = Optional.ofNullable(group);
        return switch (obligation) {
            case POSSIBLE_TARGET -> BadTargets.check(universe, rule).map(alone);
            case RANGE_DETERMINATION ->
                RangeDetermination.check(rule)
                        .map(error -> rule.declaration().kind().isOnClass()
                                ? error
                                : shown(error, examples.ofOpenVariables(rule)))
                        .map(alone);
            case DISJOINTNESS -> adds.flatMap(others -> clash(obligation, rule, others::duplicate));
            case STABLE_SIGNATURE ->
                StableSignature.check(rule)
                        .map(error -> shown(error, examples.ofChangingSignature(rule)))
                        .map(alone);
            case OVERRIDE_SAFETY ->
                adds.flatMap(others -> clash(obligation, rule, others::badOverride)
                        .or(() -> others.ambiguity(rule).map(alone)));
            case INHERITANCE_SAFETY -> adds.flatMap(others -> clash(obligation, rule, others::badInheritance));
            case INTERFACE_SAFETY -> interfaces.conflict(rule, earlier).map(alone);
            case INTERFACE_COVERAGE -> interfaces.coverage(rule).map(alone);
            case PREFIX_OWNERSHIP ->
                prefixes.claim(rule)
                        .or(() -> prefixes.claimDefaults(rule, universe))
                        .map(alone);
        };
    }

    /** The first witness decides the verdict; the message speaks of the one that has an example. */
    private Optional<Rejection> clash(Obligation obligation, Rule rule, Function<Rule, Stream<Witness>> witnesses) {
        return witnesses.apply(rule).findFirst().map(first -> {
            Optional<Counterexamples.Shown> found = examples.ofClash(witnesses.apply(rule));
            Diagnostic error =
                    Conflicts.describe(found.map(Counterexamples.Shown::witness).orElse(first), rule);
            return new Rejection(obligation, rule, shown(error, found.map(Counterexamples.Shown::example)), first);
        });
    }

    static Diagnostic shown(Diagnostic error, Optional<Example> example) {
        return example.map(found -> found.attachTo(error))
                .orElseGet(() ->
                        error.withNote("no example was found, so the check may be stricter here than it needs to be"));
    }

    private static String prefixOf(Rule rule) {
        return PrefixOwnership.prefixOf(rule.declaration().name());
    }
}
