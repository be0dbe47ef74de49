package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import io.morphweave.typesystem.internal.proof.solve.ParameterUnifier;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The adds of one aspect under one prefix. Only these can clash with each other. */
final class PrefixGroup {
    /** A rule twice over, since it can clash with itself. */
    private record Add(Instance instance, Instance copy) {}

    private final Universe universe;
    private final Variables variables;
    private final List<Add> accepted = new ArrayList<>();
    private final Map<Integer, Add> adds = new HashMap<>();
    private final InheritanceSafety inheritance;

    PrefixGroup(Universe universe, List<Rule> rules, Predicate<Rule> maySkip) {
        this.universe = universe;
        this.variables = new Variables(universe);
        List<Instance> candidates = new ArrayList<>();
        for (Rule rule : rules) {
            adds.put(rule.declaration().index(), new Add(Instance.of(rule, variables), Instance.of(rule, variables)));
            candidates.add(Instance.of(rule, variables));
        }
        this.inheritance = new InheritanceSafety(universe, variables, new OwnMethod(universe, candidates, maySkip));
    }

    /** Holds later rules against this one. A rejected rule stays out, so that it gives one error. */
    void accept(Rule rule) {
        accepted.add(addOf(rule));
    }

    Stream<Witness> duplicate(Rule rule) {
        return refute(rule, new Disjointness(universe, variables)::refute);
    }

    Stream<Witness> badOverride(Rule rule) {
        OverrideSafety safety = new OverrideSafety(universe, variables);
        return refute(
                rule,
                (earlier, later) -> !canOverride(earlier, later)
                        ? Stream.empty()
                        : Stream.concat(
                                safety.refute(earlier, later),
                                earlier.rule().isSame(rule) ? Stream.empty() : safety.refute(later, earlier)));
    }

    /** The weaver settles competing methods of one rule, so only those of two are a conflict. */
    Stream<Witness> badInheritance(Rule rule) {
        return refute(
                rule,
                (earlier, later) ->
                        canOverride(earlier, later) && !earlier.rule().isSame(rule)
                                ? inheritance.refute(earlier, later)
                                : Stream.empty());
    }

    private Stream<Witness> refute(Rule rule, BiFunction<Instance, Instance, Stream<Witness>> proof) {
        Add add = addOf(rule);
        return Stream.concat(Stream.of(add.copy()), accepted.stream().map(Add::instance))
                .filter(earlier -> earlier.rule().declaration().kind()
                        == rule.declaration().kind())
                .filter(earlier -> Unifier.names(
                                Solution.EMPTY, earlier.name(), add.instance().name())
                        != null)
                .filter(earlier -> !ParameterUnifier.plainlyDiffer(
                        earlier.signature().parameters(),
                        add.instance().signature().parameters()))
                .flatMap(earlier -> proof.apply(earlier, add.instance()));
    }

    // Fields only hide each other, and private methods have a name space of their own.
    private static boolean canOverride(Instance first, Instance second) {
        return first.rule().declaration().kind() == Declaration.Kind.ADD_METHOD
                && first.is(Flags.PRIVATE) == second.is(Flags.PRIVATE);
    }

    private Add addOf(Rule rule) {
        return Objects.requireNonNull(adds.get(rule.declaration().index()));
    }
}
