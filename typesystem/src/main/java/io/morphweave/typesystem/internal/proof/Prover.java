package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Universe;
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

    Prover(Universe universe, Set<Obligation> obligations, PrefixOwnership prefixes, Predicate<Rule> maySkip) {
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
        for (Rule rule : rules) {
            // The front end reports an add without a prefix.
            PrefixGroup group =
                    rule.declaration().isAdd() && !prefixOf(rule).isEmpty() ? groups.get(prefixOf(rule)) : null;
            Optional<Rejection> rejection = Stream.of(Obligation.values())
                    .filter(obligations::contains)
                    .flatMap(obligation -> check(obligation, rule, group).stream())
                    .findFirst();
            if (rejection.isPresent()) {
                rejections.add(rejection.get());
            } else if (group != null) {
                group.accept(rule);
            }
        }
        return rejections;
    }

    private Optional<Rejection> check(Obligation obligation, Rule rule, @Nullable PrefixGroup group) {
        Function<Diagnostic, Rejection> alone = error -> new Rejection(obligation, rule, error, null);
        Function<Witness, Rejection> clash =
                witness -> new Rejection(obligation, rule, Conflicts.describe(witness, rule), witness);
        Optional<PrefixGroup> adds = Optional.ofNullable(group);
        return switch (obligation) {
            case RANGE_DETERMINATION -> RangeDetermination.check(rule).map(alone);
            case DISJOINTNESS -> adds.flatMap(others -> others.duplicate(rule).findFirst()).map(clash);
            case STABLE_SIGNATURE -> StableSignature.check(rule).map(alone);
            case OVERRIDE_SAFETY ->
                adds.flatMap(others -> others.badOverride(rule).findFirst()).map(clash);
            case INHERITANCE_SAFETY ->
                adds.flatMap(others -> others.badInheritance(rule).findFirst()).map(clash);
            case PREFIX_OWNERSHIP -> prefixes.claim(rule).map(alone);
        };
    }

    private static String prefixOf(Rule rule) {
        return PrefixOwnership.prefixOf(rule.declaration().name());
    }
}
