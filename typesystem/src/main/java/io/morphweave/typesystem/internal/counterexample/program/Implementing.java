package io.morphweave.typesystem.internal.counterexample.program;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import java.util.List;
import java.util.Optional;

/** When a method can stand for one of an interface that its class did not implement as it was written. */
public final class Implementing {
    private Implementing() {}

    /** Whether a method of this name and signature has the identity of the interface's. */
    public static boolean isNamesake(Member wanted, String name, Signature own) {
        return name.replace('#', '$').equals(wanted.name().replace('#', '$'))
                && Types.sameErasure(own.parameters(), wanted.signature().parameters());
    }

    /** Why such a namesake can't implement it. */
    public static Optional<Witness.Flaw> flaw(Universe universe, Member wanted, int flags, Signature own) {
        if (own.parameters().stream().anyMatch(universe::mayMatchPrimitive)) {
            return Optional.of(Witness.Flaw.PARAMETERS);
        }
        if (universe.mayMatchPrimitive(own.result())) {
            return Optional.of(Witness.Flaw.RESULT);
        }
        return OverrideRules.flaw(universe, Flags.PUBLIC, wanted.signature(), flags, own)
                .or(() -> unchecked(universe, wanted.signature(), own))
                .or(() -> (flags & Flags.PUBLIC) == 0 ? Optional.of(Witness.Flaw.ACCESS) : Optional.empty());
    }

    /** What Java lets pass by erasure, at most with a warning. Here a caller's cast would fail unwarned. */
    private static Optional<Witness.Flaw> unchecked(Universe universe, Signature wanted, Signature own) {
        List<TypeVar> from = own.typeParameters();
        Substitution renaming = new Substitution(
                variable -> from.contains(variable) ? wanted.typeParameters().get(from.indexOf(variable)) : null);
        for (int i = 0; i < own.parameters().size(); i++) {
            Type parameter = wanted.parameters().get(i);
            // The variable's value has an erasure of its own.
            if (Types.elementOf(parameter) instanceof TypeVar variable
                    && variable.isPatternVariable()
                    && !parameter.equals(own.parameters().get(i))) {
                return Optional.of(Witness.Flaw.PARAMETERS);
            }
        }
        if (!universe.isSubtype(renaming.apply(own.result()), wanted.result())) {
            return Optional.of(Witness.Flaw.RESULT);
        }
        return renaming.spread(own.exceptions()).stream()
                        .filter(universe::isChecked)
                        .allMatch(thrown ->
                                wanted.exceptions().stream().anyMatch(allowed -> universe.isSubtype(thrown, allowed)))
                ? Optional.empty()
                : Optional.of(Witness.Flaw.THROWS);
    }

    /** The flaw as the rest of a sentence about the method. */
    public static String describe(Witness.Flaw flaw) {
        return switch (flaw) {
            case STATIC -> "is static";
            case ACCESS -> "is not public";
            case RESULT -> "has a return type that does not fit";
            case THROWS -> "throws more";
            default -> "has other parameter types";
        };
    }

    /** The method's name as {@code .mj} code spells it. A class file has {@code $} for each {@code #}. */
    public static Name nameOf(Member method) {
        String name = method.name().replace('$', '#');
        int base = name.lastIndexOf('#') + 1;
        return base == 0 || base == name.length() || name.startsWith("#")
                ? Name.fixed(method.name())
                : new Name(name.substring(0, base), name.substring(base), false);
    }

    /** As in {@code void Runnable.run()}. */
    public static String headerOf(Member method) {
        Signature signature = method.signature();
        return signature.result() + " " + ClassType.of(method.owner()) + "." + nameOf(method) + "("
                + new TypeList(signature.parameters()) + ")";
    }
}
