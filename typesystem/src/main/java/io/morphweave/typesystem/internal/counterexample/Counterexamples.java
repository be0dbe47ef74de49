package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Determined;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Turns a failed proof into a few lines of Java that would break. Each example is first confirmed on
 * the model: it is legal Java, and the matcher that the weaver uses gives it the fault.
 */
public final class Counterexamples {
    /** An example, and the witness with the flaw that it shows. */
    public record Shown(Witness witness, Example example) {}

    private final Universe universe;
    private final List<Aspect> aspects;
    private final Finder finder;

    public Counterexamples(Universe universe, List<Aspect> aspects) {
        this.universe = universe;
        this.aspects = aspects;
        this.finder = new Finder(universe, aspects, "");
    }

    /**
     * The error with a class that the block matches but whose receiver has no member of that name, or
     * the error as it is if none is found.
     */
    public static Diagnostic withAbsence(
            Diagnostic error,
            Universe universe,
            List<Aspect> aspects,
            Block block,
            Type receiver,
            Name name,
            Member.Kind kind) {
        boolean dependsOnMatch =
                name.isVariable() || Types.variablesIn(receiver).stream().anyMatch(TypeVar::isPatternVariable);
        return aspects.stream()
                .flatMap(aspect -> aspect.rules().stream())
                .filter(rule -> dependsOnMatch
                        && rule.block().equals(block)
                        && Determined.leftOpen(rule).isEmpty())
                .findFirst()
                .flatMap(rule -> new Counterexamples(universe, aspects)
                        .show(new Lack(aspects, rule, receiver, name, kind).leads(universe)))
                .map(example -> example.attachTo(error))
                .orElse(error);
    }

    /** A program in which the two declarations of one of the witnesses clash. */
    public Optional<Shown> ofClash(Stream<Witness> witnesses) {
        return finder.find(witnesses.map(Counterexamples::lead)).map(found -> {
            Map.Entry<Witness, Clashes.Clash> finding = found.finding();
            Witness witness = finding.getKey();
            return new Shown(
                    new Witness(
                            witness.relation(),
                            witness.first(),
                            witness.second(),
                            witness.scenario(),
                            finding.getValue().flaw()),
                    new Example(found.source(), finding.getValue().outcome()));
        });
    }

    /** A program for an add or advice whose match leaves something open. */
    public Optional<Example> ofOpenVariables(Rule rule) {
        return show(new OpenChoice(universe, rule, Determined.leftOpen(rule)).leads());
    }

    /** A class and a subclass to which the add gives different signatures. */
    public Optional<Example> ofChangingSignature(Rule rule) {
        return show(ChangingSignature.leads(universe, rule));
    }

    /** A class that would get the rule's interface, and has nothing that fits this method of it. */
    public Optional<Example> ofUnimplemented(Rule rule, Member method) {
        return show(new Unimplemented(aspects, rule, method).leads(universe));
    }

    private Optional<Example> show(Stream<Finder.Lead<String>> leads) {
        return finder.find(leads).map(found -> new Example(found.source(), found.finding()));
    }

    /** The types that an example of the witness is about. */
    static List<Type> shownTypes(Witness witness) {
        List<Type> shown = new ArrayList<>();
        for (Instance instance : List.of(witness.first(), witness.second())) {
            shown.addAll(instance.signature().parameters());
            if (witness.flaw() == Witness.Flaw.RESULT || !(instance.signature().result() instanceof TypeVar)) {
                shown.add(instance.signature().result());
            }
        }
        return shown;
    }

    private static Finder.Lead<Map.Entry<Witness, Clashes.Clash>> lead(Witness witness) {
        return new Finder.Lead<>(
                witness.scenario(),
                shownTypes(witness),
                (sketch, trial) -> Clashes.find(trial, witness).map(clash -> Map.entry(witness, clash)));
    }
}
