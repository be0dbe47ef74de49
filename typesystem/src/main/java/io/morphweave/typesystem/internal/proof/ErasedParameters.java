package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.internal.model.ArrayType;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.proof.scenario.Claim;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The parameter types that the overrides of a scenario may take in place of the inherited ones (JLS 8.4.2). */
final class ErasedParameters {
    /** {@code own} is {@code inherited} or its erasure. */
    private record Pair(Type own, Type inherited) {
        static Pair of(Type own, Type inherited) {
            return own instanceof ArrayType one && inherited instanceof ArrayType other
                    ? of(one.component(), other.component())
                    : new Pair(own, inherited);
        }
    }

    private final Set<Pair> pairs = new LinkedHashSet<>();

    ErasedParameters(Scenario scenario) {
        Solution solution = scenario.solution();
        for (Claim claim : scenario.claims()) {
            Signature overridden = claim.overridden();
            List<Type> inherited = overridden == null ? List.of() : solution.resolve(overridden.parameters());
            List<Type> own = solution.resolve(claim.parameters());
            for (int i = 0; i < inherited.size(); i++) {
                if (!own.get(i).equals(inherited.get(i))) {
                    pairs.add(Pair.of(own.get(i), inherited.get(i)));
                }
            }
        }
    }

    /** Whether an override takes {@code own} where the overridden method takes {@code inherited}. */
    boolean stands(Type own, Type inherited) {
        return pairs.contains(Pair.of(own, inherited));
    }

    /** The type as it would be had the overrides kept their parameter types. */
    Type restore(Type type) {
        return new Substitution(variable -> pairs.stream()
                        .filter(pair -> pair.own().equals(variable))
                        .map(Pair::inherited)
                        .findFirst()
                        .orElse(null))
                .apply(type);
    }

    /** Adds that each type is a subtype of its erasure. */
    Solution widen(Solution known) {
        Solution solution = known;
        for (Pair pair : pairs) {
            solution = solution.withSubtype(pair.inherited(), pair.own());
        }
        return solution;
    }
}
