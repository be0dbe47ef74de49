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
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Search;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
        return search.meetBounds(
                        copy instanceof TypeVar variable && !variable.isPack() ? matched.withClass(copy) : matched)
                .map(scenario -> new Finder.Lead<>(scenario, List.of(), (sketch, trial) -> judge(trial)));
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
                    || aspects.stream()
                            .flatMap(aspect -> aspect.rules().stream())
                            .filter(add -> add.declaration().isAdd()
                                    && wanted.prefix()
                                            .startsWith(add.declaration().name().prefix()))
                            .flatMap(add -> trial.additions().of(add, above).stream())
                            .anyMatch(added -> added.isMethod() == (kind == Member.Kind.METHOD)
                                    && added.name().equals(wanted))) {
                return true;
            }
        }
        return false;
    }
}
