package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.proof.morph.Collision;
import io.morphweave.typesystem.internal.proof.morph.Family;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a failed proof of a morphing class into type arguments that would break it, confirmed by matching them. */
public final class BadArguments {
    /** An example, and the collision with the flaw that it shows. */
    public record Shown(Collision collision, Example example) {}

    private record Finding(Collision collision, String outcome) {}

    private final Universe universe;
    private final Family family;

    public BadArguments(Universe universe, Family family) {
        this.universe = universe;
        this.family = family;
    }

    public Optional<Shown> find(Stream<Collision> collisions) {
        Finder finder = new Finder(
                universe, List.of(), ClassDef.packageOf(family.morphing().name()));
        return finder.find(collisions.filter(collision -> family.isConcrete()).map(this::lead))
                .map(found -> new Shown(
                        found.finding().collision(),
                        new Example(found.source(), found.finding().outcome())));
    }

    private Finder.Lead<Finding> lead(Collision collision) {
        Witness witness = collision.witness();
        List<Type> arguments = ((ClassType) witness.first().target()).arguments();
        Scenario scenario = new Scenario(
                witness.scenario().solution(),
                arguments,
                witness.scenario().claims(),
                witness.scenario().absent());
        return new Finder.Lead<>(scenario, Counterexamples.shownTypes(witness), (sketch, trial) -> {
            Specimen specimen = new Specimen(
                    trial.universe(),
                    family,
                    arguments.stream().map(sketch::typeOf).toList());
            return specimen.isLegal() ? judge(specimen, collision) : Optional.empty();
        });
    }

    private Optional<Finding> judge(Specimen specimen, Collision collision) {
        Witness witness = collision.witness();
        List<Specimen.Made> lower = specimen.members(collision.lower());
        for (Specimen.Made above : specimen.members(collision.upper())) {
            for (Specimen.Made own : lower) {
                Optional<Witness.Flaw> flaw =
                        own.hasIdentityOf(above) && !specimen.isLeftOut(own) && !specimen.isLeftOut(above)
                                ? flaw(specimen, witness.relation(), above, own)
                                : Optional.empty();
                if (flaw.isPresent()) {
                    Witness shown = new Witness(
                            witness.relation(), witness.first(), witness.second(), witness.scenario(), flaw.get());
                    return Optional.of(new Finding(
                            new Collision(collision.upper(), collision.lower(), shown),
                            InstanceNames.readable(outcome(specimen, witness.relation(), above, own))));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Witness.Flaw> flaw(
            Specimen specimen, Witness.Relation relation, Specimen.Made above, Specimen.Made own) {
        if (relation == Witness.Relation.SAME_CLASS) {
            return above.mayShareIdentity(own) ? Optional.empty() : Optional.of(Witness.Flaw.DUPLICATE);
        }
        if (relation == Witness.Relation.COMMON_HEIR) {
            if ((above.flags() & Flags.ABSTRACT) != 0 || above.comesFrom(own)) {
                return Optional.empty();
            }
            if (!family.isSuperclass(own.source().holder())) {
                return Optional.of(Witness.Flaw.COMPETING_DEFAULTS);
            }
        }
        return specimen.flaw(above.flags(), above.signature(), own);
    }

    private static String outcome(
            Specimen specimen, Witness.Relation relation, Specimen.Made above, Specimen.Made own) {
        String instance = specimen.type().toString();
        return switch (relation) {
            case SAME_CLASS ->
                "would give " + instance + " " + own.identityBeside(above) + " twice:\n  " + above + "\n  " + own;
            case SUBTYPE ->
                "would give " + instance + " a method that can't override that of " + above.holder() + ":\n  "
                        + above.holder() + " has " + above + "\n  " + instance + " gets " + own;
            case COMMON_HEIR ->
                "would let " + instance + " inherit two methods that do not fit:\n  " + above.holder() + " has " + above
                        + "\n  " + own.holder() + " has " + own;
        };
    }
}
