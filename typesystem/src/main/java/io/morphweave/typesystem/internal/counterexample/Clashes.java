package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.program.OverrideRules;
import io.morphweave.typesystem.internal.gradual.Consistency;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.plan.Additions;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds, in one program, two generated members that really clash. */
final class Clashes {
    /** What is wrong, and the sentence that says so. */
    record Clash(Witness.Flaw flaw, String outcome) {}

    private final Trial trial;
    private final Additions additions;
    private final Rule first;
    private final Rule second;

    private Clashes(Trial trial, Witness witness) {
        this.trial = trial;
        this.additions = trial.additions();
        this.first = witness.first().rule();
        this.second = witness.second().rule();
    }

    /** A clash of the witness's two declarations, in the witness's relation. */
    static Optional<Clash> find(Trial trial, Witness witness) {
        Clashes clashes = new Clashes(trial, witness);
        return trial.types(clashes.first, clashes.second).stream()
                .flatMap(type -> switch (witness.relation()) {
                    case SAME_CLASS -> clashes.duplicates(type);
                    case SUBTYPE -> clashes.badOverrides(type);
                    case COMMON_HEIR -> clashes.rivals(type);
                })
                .findFirst();
    }

    private Stream<Clash> duplicates(ClassType type) {
        List<Additions.Addition> later = additions.of(second, type);
        return additions.of(first, type).stream()
                .flatMap(a -> later.stream()
                        .filter(b -> a.hasIdentityOf(b) && !mayShareIdentity(a, b))
                        .map(b -> new Clash(
                                Witness.Flaw.DUPLICATE,
                                "would give " + type + " " + Wording.identity(a) + " twice:\n  " + Wording.of(a)
                                        + "\n  " + Wording.of(b))));
    }

    /** A match is no duplicate of itself, and the fields for overloads share their name. */
    private boolean mayShareIdentity(Additions.Addition a, Additions.Addition b) {
        Member one = a.match().member();
        Member other = b.match().member();
        return first.isSame(second)
                && (one == null
                        || other == null
                        || one.isSameDeclaration(other)
                        || (!a.isMethod() && one.name().equals(other.name())));
    }

    private Stream<Clash> badOverrides(ClassType type) {
        List<Additions.Addition> inherited = trial.inherited(first, type);
        return additions.of(second, type).stream()
                .flatMap(own -> inherited.stream()
                        .filter(above -> additions.replaces(own, above))
                        .flatMap(above -> flaw(above, own).stream()
                                .map(flaw -> new Clash(
                                        flaw,
                                        "would give " + type + " a method that can't override that of " + above.holder()
                                                + ":" + lines(above, own)))));
    }

    private Stream<Clash> rivals(ClassType heir) {
        List<Additions.Addition> later = trial.inherited(second, heir);
        return trial.inherited(first, heir).stream()
                .flatMap(a -> later.stream()
                        .filter(b ->
                                additions.meets(a, b) && !isBelow(a, b) && !isBelow(b, a) && !isSettled(heir, a, b))
                        .flatMap(b -> rivalry(a, b).stream()
                                .map(flaw -> new Clash(
                                        flaw,
                                        "would let " + heir + " inherit "
                                                + (flaw == Witness.Flaw.COMPETING_DEFAULTS
                                                        ? "two competing defaults:"
                                                        : "two methods that do not fit:")
                                                + lines(a, b)))));
    }

    /** Whether the heir gets the method itself, or inherits a third one that takes the place of either. */
    private boolean isSettled(ClassType heir, Additions.Addition a, Additions.Addition b) {
        boolean areDefaults = trial.isInterface(a.holder()) && trial.isInterface(b.holder());
        return first.aspect().rules().stream()
                .filter(rule -> rule.declaration().kind() == Declaration.Kind.ADD_METHOD
                        && rule.declaration().is(Flags.PRIVATE)
                                == first.declaration().is(Flags.PRIVATE))
                .flatMap(rule -> Stream.concat(additions.of(rule, heir).stream(), trial.inherited(rule, heir).stream()))
                .anyMatch(other -> additions.meets(other, a)
                        && (isProperlyBelow(other, a)
                                || isProperlyBelow(other, b)
                                || (areDefaults && !trial.isInterface(other.holder()))));
    }

    private Optional<Witness.Flaw> rivalry(Additions.Addition a, Additions.Addition b) {
        if (isHidden(a, b) || isHidden(b, a)) {
            return Optional.empty();
        }
        if (!trial.isInterface(a.holder())) {
            return flaw(b, a);
        }
        return trial.isInterface(b.holder()) ? Optional.of(Witness.Flaw.COMPETING_DEFAULTS) : flaw(a, b);
    }

    private boolean isHidden(Additions.Addition one, Additions.Addition other) {
        return (trial.isInterface(one.holder()) && isStatic(one))
                || (additions.canBeHidden(one) && other.match().member() != null);
    }

    private Optional<Witness.Flaw> flaw(Additions.Addition above, Additions.Addition own) {
        // An interface passes on no static method, and one static method just hides another.
        if (isStatic(above) && (isStatic(own) || trial.isInterface(above.holder()))) {
            return Optional.empty();
        }
        return OverrideRules.flaw(
                trial.universe(),
                above.match().declaration().flags(),
                above.signature(),
                own.match().declaration().flags(),
                reconciled(own.signature(), above.signature()));
    }

    /** The signature with the inherited types wherever it differs from those only by {@code dyn}. */
    private Signature reconciled(Signature own, Signature inherited) {
        if (!Consistency.mentionsDyn(own) && !Consistency.mentionsDyn(inherited)) {
            return own;
        }
        boolean agree = IntStream.range(0, own.parameters().size())
                .allMatch(i -> Consistency.holds(
                        own.parameters().get(i), inherited.parameters().get(i)));
        return new Signature(
                own.typeParameters(),
                agree ? inherited.parameters() : own.parameters(),
                Consistency.isSubtype(trial.universe(), own.result(), inherited.result())
                        ? inherited.result()
                        : own.result(),
                own.exceptions());
    }

    private static boolean isStatic(Additions.Addition addition) {
        return addition.match().declaration().is(Flags.STATIC);
    }

    private boolean isBelow(Additions.Addition a, Additions.Addition b) {
        return trial.universe().isSubclass(a.holder().name(), b.holder().name());
    }

    private boolean isProperlyBelow(Additions.Addition a, Additions.Addition b) {
        return isBelow(a, b) && !isBelow(b, a);
    }

    static String lines(Additions.Addition... members) {
        return Stream.of(members)
                .map(member -> "\n  " + member.holder() + " gets " + Wording.of(member))
                .collect(Collectors.joining());
    }
}
