package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.program.Implementing;
import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import io.morphweave.typesystem.internal.proof.solve.BoundSolver;
import io.morphweave.typesystem.internal.proof.solve.Hierarchies;
import io.morphweave.typesystem.internal.proof.solve.ParameterUnifier;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The adds of one aspect under one prefix. Only these can clash with each other. */
final class PrefixGroup {
    /**
     * A rule twice over, since it can clash with itself.
     *
     * @param superclasses the classes that each of its targets is or extends
     */
    private record Add(Instance instance, Instance copy, List<String> superclasses) {}

    private final Universe universe;
    private final Variables variables;
    private final Hierarchies hierarchies;
    private final List<Add> accepted = new ArrayList<>();
    private final Map<Integer, Add> adds = new HashMap<>();
    private final InheritanceSafety inheritance;

    PrefixGroup(Universe universe, List<Rule> rules, Predicate<Rule> maySkip) {
        this.universe = universe;
        this.variables = new Variables(universe);
        this.hierarchies = new Hierarchies(universe);
        List<Instance> candidates = new ArrayList<>();
        for (Rule rule : rules) {
            Instance instance = Instance.of(rule, variables);
            adds.put(
                    rule.declaration().index(),
                    new Add(instance, Instance.of(rule, variables), superclassesOf(instance)));
            candidates.add(Instance.of(rule, variables));
        }
        this.inheritance = new InheritanceSafety(universe, variables, new OwnMethod(universe, candidates, maySkip));
    }

    /** Holds later rules against this one. A rejected rule stays out, so that it gives one error. */
    void accept(Rule rule) {
        accepted.add(addOf(rule));
    }

    Stream<Witness> duplicate(Rule rule) {
        return refute(rule, false, new Disjointness(universe, variables)::refute);
    }

    Stream<Witness> badOverride(Rule rule) {
        OverrideSafety safety = new OverrideSafety(universe, variables);
        return refute(
                rule,
                true,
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
                true,
                (earlier, later) ->
                        canOverride(earlier, later) && !earlier.rule().isSame(rule)
                                ? inheritance.refute(earlier, later)
                                : Stream.empty());
    }

    /** Whether, in some program, the method of {@code lower} runs for a call of that of {@code upper}. */
    boolean mayOverride(Rule lower, Rule upper) {
        OverrideSafety safety = new OverrideSafety(universe, variables);
        // An abstract add leaves an inherited body in place.
        boolean isInherited =
                upper.declaration().template() == null && lower.declaration().template() != null;
        return mayShareSubclass(addOf(upper), addOf(lower))
                && search(
                                addOf(upper).instance(),
                                addOf(lower).instance(),
                                true,
                                (first, second) -> !canOverride(first, second)
                                        ? Stream.empty()
                                        : Stream.of(
                                                        safety.overrides(first, second),
                                                        inheritance.implementsInherited(second, first),
                                                        isInherited
                                                                ? safety.overrides(second, first)
                                                                : Stream.<Scenario>empty())
                                                .flatMap(scenarios -> scenarios))
                        .findAny()
                        .isPresent();
    }

    /** Whether the add may give a class the method of an interface that the class gets by {@code implementing}. */
    boolean mayImplement(Rule rule, Rule implementing, Member wanted) {
        Instance add = addOf(rule).instance();
        return Unifier.names(Solution.EMPTY, add.name(), Implementing.nameOf(wanted)) != null
                && !ParameterUnifier.plainlyDiffer(
                        add.signature().parameters(), wanted.signature().parameters())
                && mayShareSubclass(addOf(rule).superclasses(), superclassesOf(Instance.of(implementing, variables)));
    }

    /** The error for a rule that leaves it open which of two overloads overrides a method with {@code dyn}. */
    Optional<Diagnostic> ambiguity(Rule rule) {
        List<Rule> rules = Stream.concat(
                        accepted.stream().map(add -> add.instance().rule()), Stream.of(rule))
                .toList();
        return new OpenAmbiguity(universe, variables).check(rules, rule);
    }

    /** @param acrossTypes whether the two stand in different types, where {@code dyn} meets any parameter */
    private Stream<Witness> refute(
            Rule rule, boolean acrossTypes, BiFunction<Instance, Instance, Stream<Witness>> proof) {
        Add add = addOf(rule);
        Stream<Instance> related = accepted.stream()
                .filter(earlier -> mayShareSubclass(earlier, add))
                .map(Add::instance);
        return Stream.concat(Stream.of(add.copy()), related)
                .flatMap(earlier -> search(earlier, add.instance(), acrossTypes, proof));
    }

    /** Runs the proof on two instances, unless their kinds, names or parameters plainly keep them apart. */
    private <T> Stream<T> search(
            Instance one, Instance other, boolean acrossTypes, BiFunction<Instance, Instance, Stream<T>> proof) {
        if (one.rule().declaration().kind() != other.rule().declaration().kind()
                || Unifier.names(Solution.EMPTY, one.name(), other.name()) == null) {
            return Stream.empty();
        }
        boolean isOpen = acrossTypes && OpenOverrides.areOpen(universe, one.rule(), other.rule());
        Instance first = isOpen ? OpenParameters.of(one, variables) : one;
        Instance second = isOpen ? OpenParameters.of(other, variables) : other;
        return ParameterUnifier.plainlyDiffer(
                        first.signature().parameters(), second.signature().parameters())
                ? Stream.empty()
                : proof.apply(first, second);
    }

    /** Every clash needs a class below both targets, so adds to unrelated classes need no search. */
    private boolean mayShareSubclass(Add first, Add second) {
        return mayShareSubclass(first.superclasses(), second.superclasses());
    }

    private boolean mayShareSubclass(List<String> first, List<String> second) {
        for (String one : first) {
            for (String other : second) {
                if (!hierarchies.mayExtend(one, other) && !hierarchies.mayExtend(other, one)) {
                    return false;
                }
            }
        }
        return true;
    }

    private List<String> superclassesOf(Instance instance) {
        return BoundSolver.classBounds(Solution.EMPTY, instance.target()).stream()
                .map(ClassType::name)
                .filter(hierarchies::isClass)
                .toList();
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
