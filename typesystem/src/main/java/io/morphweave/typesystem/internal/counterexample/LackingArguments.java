package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.Instantiator;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.typesystem.internal.plan.Lineage;
import io.morphweave.typesystem.internal.proof.morph.Family;
import io.morphweave.typesystem.internal.proof.morph.Source;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Search;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows a use in a morphing class that may miss its member, by type arguments under which it does. */
public final class LackingArguments {
    private final Universe universe;
    private final Lineage lineage;
    private final Family family;
    private final Type receiver;
    private final Name name;
    private final Member.Kind kind;

    /** The receiver is over the parameters of the class, or over a block's copies of them. */
    public LackingArguments(
            Universe universe, Lineage lineage, MorphingClass user, Type receiver, Name name, Member.Kind kind) {
        this.universe = universe;
        this.lineage = lineage;
        this.family = new Family(universe, lineage, user, member -> user.position());
        this.receiver = new Substitution(variable -> user.parameters().stream()
                        .filter(parameter ->
                                user.isParameter(variable) && parameter.name().equals(variable.name()))
                        .findFirst()
                        .orElse(null))
                .apply(receiver);
        this.name = name;
        this.kind = kind;
    }

    /** An example for a use in the body of the declaration with this index. */
    public Optional<Example> find(int declaration) {
        if (!family.isConcrete() || !family.morphing().parameters().containsAll(Types.variablesIn(receiver))) {
            return Optional.empty();
        }
        Source source = family.generated().get(declaration);
        Variables variables = new Variables(universe);
        return new Finder(
                        universe,
                        List.of(),
                        ClassDef.packageOf(family.morphing().name()))
                .find(source.instances(variables).stream().flatMap(instance -> leads(source, instance, variables)))
                .map(found -> new Example(found.source(), found.finding()));
    }

    /** Any match first; then those for which a generated method is left out. */
    private Stream<Finder.Lead<String>> leads(Source source, Instance instance, Variables variables) {
        List<Type> arguments = ((ClassType) instance.target()).arguments();
        Scenario plain = new Scenario(Solution.EMPTY, arguments, instance.existing(), instance.absent());
        Stream<Scenario> leftOut = Stream.ofNullable(instance.member())
                .flatMap(member -> Stream.concat(
                        Stream.of(plain.with(member.with(Flags.FINAL, 0, List.of()))),
                        Stream.of("finalize", "clone")
                                .flatMap(word -> plain.refine(Unifier.names(
                                        Solution.EMPTY, member.pattern().name(), Name.fixed(word))))));
        Search search = new Search(universe, variables, instance, instance);
        return Stream.concat(Stream.of(plain), leftOut)
                .flatMap(search::meetBounds)
                .map(scenario -> new Finder.Lead<>(
                        scenario,
                        List.of(),
                        (sketch, trial) -> judge(
                                source,
                                trial.universe(),
                                arguments.stream().map(sketch::typeOf).toList())));
    }

    private Optional<String> judge(Source source, Universe world, List<Type> arguments) {
        Specimen specimen = new Specimen(world, family, arguments);
        List<Matcher.Hit> hits = specimen.isLegal() ? specimen.hits(source) : List.of();
        List<Specimen.Made> users = hits.isEmpty() ? List.of() : specimen.members(source);
        Instantiator instantiator = new Instantiator(world, lineage::named);
        for (int i = 0; i < hits.size(); i++) {
            Bindings bindings = hits.get(i).bindings();
            Name wanted = bindings.apply(name);
            if (!wanted.isVariable()
                    && !specimen.isLeftOut(users.get(i))
                    && instantiator.spell(bindings.apply(receiver)) instanceof ClassType actual
                    && (!InstanceNames.isInstance(actual.name())
                            || instantiator.instantiate(actual).errors().isEmpty())
                    && lacks(instantiator.universe(), actual, wanted)) {
                return Optional.of(
                        InstanceNames.readable("would give " + specimen.type() + " " + users.get(i) + ", but " + actual
                                + " has no " + (kind == Member.Kind.METHOD ? "method `" : "field `") + wanted + "`"));
            }
        }
        return Optional.empty();
    }

    /** The protected methods of {@code Object} are out of a user's reach. */
    private boolean lacks(Universe world, ClassType type, Name wanted) {
        return world.members(type, kind).stream()
                .noneMatch(member -> member.name().equals(wanted.toString().replace('#', '$')));
    }
}
