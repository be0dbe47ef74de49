package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.proof.scenario.Absence;
import io.morphweave.typesystem.internal.proof.scenario.Claim;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Search;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Shows a use of a member that may be absent, by a match whose receiver has nothing of that name. */
record Lack(List<Aspect> aspects, Rule rule, Type receiver, Name name, Member.Kind kind) {
    Stream<Finder.Lead<String>> leads(Universe universe) {
        Variables variables = new Variables(universe);
        Instance instance = Instance.of(rule, variables);
        List<Absence> absent = new ArrayList<>(instance.absent());
        if (!name.isVariable()) {
            absent.add(unwanted(instance.target()));
        }
        Scenario matched = new Scenario(Solution.EMPTY, List.of(instance.target()), instance.existing(), absent);
        Type copy = new Substitution(instance.variables()::get).apply(receiver);
        Search search = new Search(universe, variables, instance, instance);
        Stream<Scenario> plain = search.meetBounds(
                copy instanceof TypeVar variable && !variable.isPack() ? matched.withClass(copy) : matched);
        return plain.flatMap(scenario -> Stream.concat(
                        Stream.of(scenario),
                        adds().flatMap(add -> ruledOut(scenario, instance, copy, Instance.of(add, variables)))))
                .map(scenario -> new Finder.Lead<>(scenario, List.of(), (sketch, trial) -> judge(trial)));
    }

    /** The scenario with a member that a {@code no} condition of the add does not tolerate. */
    private Stream<Scenario> ruledOut(Scenario scenario, Instance user, Type owner, Instance add) {
        Solution solution = Unifier.exact(scenario.solution(), add.target(), owner);
        Name wanted = name.isVariable() && user.member() != null
                ? new Name(
                        name.prefix(),
                        Objects.requireNonNull(user.member()).pattern().name().base(),
                        true)
                : name;
        solution = solution == null ? null : Unifier.names(solution, add.name(), wanted);
        Claim used = user.member();
        Claim matched = add.member();
        if (solution != null && used != null && matched != null) {
            solution = Objects.requireNonNullElse(
                    Unifier.exact(
                            solution,
                            matched.pattern().signature().result(),
                            used.pattern().signature().result()),
                    solution);
        }
        return scenario.refine(solution)
                .flatMap(next -> add.absent().stream()
                        .map(absence -> next.with(new Claim(
                                absence.range().owner(), absence.range().pattern(), null, null))));
    }

    /** The adds that may generate the name. */
    private Stream<Rule> adds() {
        return aspects.stream()
                .flatMap(aspect -> aspect.rules().stream())
                .filter(add -> add.declaration().isAdd()
                        && name.prefix().startsWith(add.declaration().name().prefix()));
    }

    /** Keeps a sketch from giving the very name that is wanted to the matched member. */
    private Absence unwanted(Type owner) {
        Pattern pattern =
                new Pattern(kind, 0, 0, List.of(), Name.fixed(name.base()), Signature.ofField(Primitive.VOID));
        return new Absence(new Range(pattern, owner), Set.of(), false);
    }

    private Optional<String> judge(Trial trial) {
        for (ClassType type : trial.types(rule)) {
            for (Match match : trial.additions().matches(rule, type, Map.of())) {
                Name wanted = match.bindings().apply(name);
                Member member = match.member();
                if (trial.isServed(match)
                        && !wanted.isVariable()
                        && Substitution.boxed(match.bindings().apply(receiver)) instanceof ClassType actual
                        && !has(trial, actual, wanted)) {
                    return Optional.of("would match "
                            + (member == null ? type : Wording.of(member, type) + " in " + type) + ", but "
                            + actual + (wanted.prefix().isEmpty() ? " has no " : " would get no ")
                            + (kind == Member.Kind.METHOD ? "method `" : "field `") + wanted + "`");
                }
            }
        }
        return Optional.empty();
    }

    private boolean has(Trial trial, ClassType type, Name wanted) {
        for (ClassType above : trial.universe().supertypes(type)) {
            ClassDef definition = trial.universe().find(above.name());
            if (definition == null
                    || definition.members().stream()
                            .anyMatch(member ->
                                    member.kind() == kind && member.name().equals(wanted.toString()))
                    || adds().flatMap(add -> trial.additions().of(add, above).stream())
                            .anyMatch(added -> added.isMethod() == (kind == Member.Kind.METHOD)
                                    && added.name().equals(wanted))) {
                return true;
            }
        }
        return false;
    }
}
