package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.program.Implementing;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.proof.scenario.Claim;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Search;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows a class that gets an interface, but has nothing, or the wrong thing, for one of its methods. */
record Unimplemented(List<Aspect> aspects, Rule rule, Member wanted) {
    private static final List<Type> THROWN = List.of(ClassType.of("java/lang/Exception"), ClassType.THROWABLE);

    Stream<Finder.Lead<String>> leads(Universe universe) {
        Variables variables = new Variables(universe);
        Instance instance = Instance.of(rule, variables);
        Scenario plain =
                new Scenario(Solution.EMPTY, List.of(instance.target()), instance.existing(), instance.absent());
        Stream<Scenario> hostile = Stream.of(
                        withLessAccess(plain), withOtherValues(plain, instance), withRival(plain, instance))
                .flatMap(scenarios -> scenarios);
        return Stream.concat(Stream.of(plain), hostile)
                .flatMap(new Search(universe, variables, instance, instance)::meetBounds)
                .map(scenario -> new Finder.Lead<>(scenario, List.of(), (sketch, trial) -> judge(trial)));
    }

    private static Stream<Scenario> withLessAccess(Scenario plain) {
        List<Claim> claims = plain.claims().stream()
                .map(claim -> claim.is(Flags.PUBLIC) ? claim : claim.with(0, Flags.PUBLIC, List.of()))
                .toList();
        return Stream.of(new Scenario(plain.solution(), plain.classes(), claims, plain.absent()));
    }

    /** A primitive for one variable, or a checked exception for one throws clause. */
    private static Stream<Scenario> withOtherValues(Scenario plain, Instance instance) {
        return instance.existing().stream()
                .flatMap(claim -> Types.variablesIn(claim.pattern().signature()).stream())
                .distinct()
                .flatMap(variable -> (variable.kind() == TypeVar.Kind.EXCEPTIONS
                                ? THROWN.stream()
                                : variable.kind() == TypeVar.Kind.ANY
                                        ? Stream.<Type>of(Primitive.INT)
                                        : Stream.<Type>empty())
                        .flatMap(value -> plain.refine(
                                Unifier.exact(plain.solution(), List.<Type>of(variable), List.of(value)))));
    }

    /** A method that happens to have the name and parameters of the interface's. */
    private Stream<Scenario> withRival(Scenario plain, Instance instance) {
        Signature signature = new Substitution(instance.variables()::get).apply(Types.erasure(wanted.signature()));
        Signature rival = new Signature(List.of(), signature.parameters(), signature.result(), List.of());
        Pattern pattern = new Pattern(
                Member.Kind.METHOD, 0, Flags.ACCESS | Flags.STATIC, List.of(), Name.fixed(wanted.name()), rival);
        return wanted.is(Flags.ABSTRACT)
                ? Stream.empty()
                : Stream.of(plain.with(Claim.of(new Range(pattern, instance.target()))));
    }

    private Optional<String> judge(Trial trial) {
        for (ClassType type : trial.types(rule)) {
            ClassDef definition = Objects.requireNonNull(trial.universe().find(type.name()));
            for (Match match : definition.is(Flags.ABSTRACT | Flags.INTERFACE)
                    ? List.<Match>of()
                    : trial.additions().matches(rule, type, Map.of())) {
                Type added = match.bindings().apply(rule.declaration().addedInterface());
                Optional<String> lack = trial.universe().members(added, Member.Kind.METHOD).stream()
                        .filter(wanted::isSameDeclaration)
                        .findFirst()
                        .flatMap(method -> lackOf(trial, type, method));
                if (lack.isPresent()) {
                    return Optional.of("would make " + type + " implement " + added + ", but " + lack.get());
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> lackOf(Trial trial, ClassType type, Member method) {
        for (Member own : trial.universe().members(type, Member.Kind.METHOD)) {
            if (Implementing.isNamesake(method, own.name(), own.signature())) {
                return Implementing.flaw(trial.universe(), method, own.flags(), own.signature())
                        .map(flaw -> "its `" + Wording.of(own, type) + "` " + Implementing.describe(flaw));
            }
        }
        Name name = Implementing.nameOf(method);
        return !method.is(Flags.ABSTRACT) || gains(trial, type, method)
                ? Optional.empty()
                : Optional.of(type + (name.prefix().isEmpty() ? " has no method `" : " would get no method `") + name
                        + "(" + new TypeList(method.signature().parameters()) + ")`");
    }

    private boolean gains(Trial trial, ClassType type, Member method) {
        return aspects.stream()
                .flatMap(aspect -> aspect.rules().stream())
                .filter(add -> add.declaration().kind() == Declaration.Kind.ADD_METHOD)
                .flatMap(add -> trial.universe().supertypes(type).stream()
                        .flatMap(above -> trial.additions().of(add, above).stream()))
                .anyMatch(added -> Implementing.isNamesake(method, added.name().toString(), added.signature()));
    }
}
