package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.sketch.Sketch;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Additions;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Search;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows an add whose match leaves a variable open, by two values that give one class two members. */
final class OpenChoice {
    private final Rule rule;
    private final Instance first;
    private final Instance second;
    private final Search search;
    private final List<TypeVar> open;

    OpenChoice(Universe universe, Rule rule, Set<TypeVar> open) {
        Variables variables = new Variables(universe);
        this.rule = rule;
        this.first = Instance.of(rule, variables);
        this.second = Instance.of(rule, variables);
        this.search = new Search(universe, variables, first, second);
        this.open = open.stream().filter(first.variables()::containsKey).toList();
    }

    /** Two members of one identity make the better example, so those come first. */
    Stream<Finder.Lead<String>> leads() {
        List<Type> shown = open.stream()
                .flatMap(variable -> Stream.<Type>of(
                        first.variables().get(variable), second.variables().get(variable)))
                .toList();
        return Stream.concat(
                        inOneClass(search.sameName())
                                .flatMap(search::sameParameters)
                                .limit(2),
                        inOneClass(Stream.of(Scenario.of(first, second))))
                .map(scenario -> new Finder.Lead<>(scenario, shown, this::judge));
    }

    private Stream<Scenario> inOneClass(Stream<Scenario> scenarios) {
        return scenarios
                .flatMap(scenario ->
                        scenario.refine(Unifier.exact(scenario.solution(), first.target(), second.target())))
                .flatMap(search::meetBounds);
    }

    private Optional<String> judge(Sketch sketch, Trial trial) {
        Map<TypeVar, Type> one = values(sketch, first);
        Map<TypeVar, Type> other = values(sketch, second);
        if (!Stream.concat(one.values().stream(), other.values().stream())
                .allMatch(type ->
                        !(type instanceof ClassType named) || trial.universe().find(named.name()) != null)) {
            return Optional.empty();
        }
        for (ClassType type : trial.types(rule)) {
            for (Additions.Addition a : trial.additions().of(rule, type, one, word(sketch, first))) {
                for (Additions.Addition b : trial.additions().of(rule, type, other, word(sketch, second))) {
                    boolean differ = open.isEmpty()
                            ? !a.isNamesakeOf(b)
                            : !one.equals(other) && a.isNamesakeOf(b) && isNew(a, b);
                    if (differ && trial.isServed(a.match()) && trial.isServed(b.match())) {
                        String verb =
                                rule.declaration().isAdd() ? "would give " + type : "would advise, in " + type + ",";
                        return Optional.of(verb + " both " + describe(a, one) + "\nand " + describe(b, other)
                                + "; nothing says which is meant");
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Two classes that inherit the same member make a poor example, unless the range holds no others. */
    private boolean isNew(Additions.Addition a, Additions.Addition b) {
        Member member = a.match().member();
        Member other = b.match().member();
        Range range = rule.block().range();
        return member == null
                || other == null
                || range == null
                || !(range.owner() instanceof TypeVar owner && open.contains(owner))
                || !member.isSameDeclaration(other);
    }

    private Map<TypeVar, Type> values(Sketch sketch, Instance instance) {
        Map<TypeVar, Type> values = new LinkedHashMap<>();
        open.forEach(variable -> values.put(
                variable,
                sketch.typeOf(Objects.requireNonNull(instance.variables().get(variable)))));
        return values;
    }

    private static String word(Sketch sketch, Instance instance) {
        return sketch.nameOf(
                new Name("", instance.name().base(), instance.name().isVariable()));
    }

    private String describe(Additions.Addition addition, Map<TypeVar, Type> values) {
        String choice = values.isEmpty()
                ? rule.declaration().name().base() + " = " + addition.name().base()
                : values.entrySet().stream()
                        .map(entry -> entry.getKey() + " = "
                                + (entry.getKey().isPack() ? "(" + entry.getValue() + ")" : entry.getValue()))
                        .collect(Collectors.joining(", "));
        return Wording.header(addition) + " (for " + choice + ")";
    }
}
