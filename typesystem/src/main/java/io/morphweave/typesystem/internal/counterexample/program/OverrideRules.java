package io.morphweave.typesystem.internal.counterexample.program;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Java's rules for a method that overrides another (JLS 8.4.8), where all types are known. */
public final class OverrideRules {
    private OverrideRules() {}

    /** Why the method {@code own} can't override or hide {@code inherited}, whose identity it has. */
    public static Optional<Witness.Flaw> flaw(
            Universe universe, int inheritedFlags, Signature inherited, int ownFlags, Signature own) {
        if (((inheritedFlags ^ ownFlags) & Flags.STATIC) != 0) {
            return Optional.of(Witness.Flaw.STATIC);
        }
        if ((inheritedFlags & Flags.FINAL) != 0) {
            return Optional.of(Witness.Flaw.FINAL);
        }
        Signature adapted = adapt(inherited, own.typeParameters());
        boolean isSame = adapted != null && adapted.parameters().equals(own.parameters());
        Signature above = adapted != null && isSame ? adapted : Types.erasure(inherited);
        if (!isSame && !(own.typeParameters().isEmpty() && above.parameters().equals(own.parameters()))) {
            return Optional.of(Witness.Flaw.PARAMETERS);
        }
        if (!isResultFor(universe, own.result(), above.result())) {
            return Optional.of(Witness.Flaw.RESULT);
        }
        return Overriding.throwsNoMore(universe, own, above) ? Optional.empty() : Optional.of(Witness.Flaw.THROWS);
    }

    /** A raw type will do, with an unchecked warning. */
    static boolean isResultFor(Universe universe, Type own, Type inherited) {
        ClassType seen = inherited instanceof ClassType wanted ? universe.asSuper(own, wanted.name()) : null;
        return universe.isSubtype(own, inherited) || (seen != null && !seen.isParameterized());
    }

    /** The signature over the other type parameters, or null if its own differ from them. */
    private static @Nullable Signature adapt(Signature signature, List<TypeVar> to) {
        List<TypeVar> from = signature.typeParameters();
        if (from.size() != to.size()) {
            return null;
        }
        Substitution renaming =
                new Substitution(variable -> from.contains(variable) ? to.get(from.indexOf(variable)) : null);
        boolean sameBounds = IntStream.range(0, from.size())
                .allMatch(i -> limits(renaming.spread(from.get(i).bounds()))
                        .equals(limits(to.get(i).bounds())));
        return sameBounds
                ? renaming.apply(
                        new Signature(List.of(), signature.parameters(), signature.result(), signature.exceptions()))
                : null;
    }

    private static Set<Type> limits(List<Type> bounds) {
        return bounds.stream().filter(bound -> !bound.equals(ClassType.OBJECT)).collect(Collectors.toSet());
    }
}
