package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import java.util.List;
import java.util.Map;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.aspect.Name;
import java.util.Optional;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Search;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import java.util.stream.Stream;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.solve.Variables;
/** Shows a use of a member that may be absent, by a match whose receiver has nothing of that name. */
record Lack(List<Aspect> aspects, Rule rule, Type receiver, Name name, Member.Kind kind) {
    Stream<Finder.Lead<String>> leads(Universe universe) {
        Variables variables = new Variables(universe);
        Instance instance = Instance.of(rule, variables);
        Scenario matched = new Scenario(Solution.EMPTY, List.of(instance.target()), instance.existing(), instance.absent());
        Type copy = new Substitution(instance.variables()::get).apply(receiver);
        Search search = new Search(universe, variables, instance, instance);
        return search.meetBounds(copy instanceof TypeVar variable && !variable.isPack() ? matched.withClass(copy) : matched)
                .map(scenario -> new Finder.Lead<>(scenario, List.of(), (sketch, trial) -> judge(trial)));
    }

    private Optional<String> judge(Trial trial) {
        for (ClassType type : trial.types(rule)) {
            for (Match match : trial.additions().matches(rule, type, Map.of())) {
                Name wanted = match.bindings().apply(name);
                Member member = match.member();
                if (isServed(trial, match)
                        && !wanted.isVariable()
                        && Substitution.boxed(match.bindings().apply(receiver)) instanceof ClassType actual
                        && !has(trial, actual, wanted)) {
                    return Optional.of("would match " + (member == null ? type : Wording.of(member, type) + " in " + type) + ", but "
                            + actual + (wanted.prefix().isEmpty() ? " has no " : " would get no ")
                            + (kind == Member.Kind.METHOD ? "method `" : "field `") + wanted + "`");
                }
            }
        }
        return Optional.empty();
    }

    /** Advice needs a body in the class itself. */
    private boolean isServed(Trial trial, Match match) {
        Member member = match.member();
        boolean hasBody = member != null && member.owner().equals(match.target().name()) && !member.is(Flags.ABSTRACT);
        return (rule.declaration().isAdd() || hasBody) && !trial.additions().isSkipped(match);
    }

    private boolean has(Trial trial, ClassType type, Name wanted) {
        for (ClassType above : trial.universe().supertypes(type)) {
            ClassDef definition = trial.universe().find(above.name());
            if (definition == null
                    || definition.members().stream().anyMatch(member -> member.kind() == kind && member.name().equals(wanted.toString()))
                    || aspects.stream()
                            .flatMap(aspect -> aspect.rules().stream())
                            .filter(add -> add.declaration().isAdd() && wanted.prefix().startsWith(add.declaration().name().prefix()))
                            .flatMap(add -> trial.additions().of(add, above).stream())
                            .anyMatch(added -> added.isMethod() == (kind == Member.Kind.METHOD) && added.name().equals(wanted))) {
                return true;
            }
        }
        return false;
    }
}
