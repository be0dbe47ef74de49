package io.morphweave.typesystem.internal.proof.scenario;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Subsumption;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.solve.Frozen;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import java.util.List;
import java.util.Set;

/**
 * A {@code no} condition.
 *
 * @param shared the variables that the match gives a value; the others stand for anything
 */
public record Absence(Range range, Set<TypeVar> shared, boolean sharesName) {
    /** Whether the condition rules out whichever member the claim stands for. */
    boolean excludes(Claim claim, Solution solution, Universe universe) {
        if (claim.pattern().kind() != range.pattern().kind()) {
            return false;
        }
        Frozen frozen = new Frozen(universe, solution);
        Range absent = frozen.apply(range);
        Bindings fixed = Bindings.EMPTY;
        for (TypeVar original : shared) {
            for (TypeVar variable : Types.variablesIn(frozen.apply(original))) {
                fixed = fixed.with(variable, variable.isPack() ? new TypeList(List.of(variable)) : variable);
            }
        }
        Name name = absent.pattern().name();
        if (sharesName && name.isVariable()) {
            fixed = fixed.withName(name.base(), new Name("", name.base(), true));
        }
        return new Subsumption(universe).covers(absent, frozen.apply(claim.range()), fixed) != null;
    }
}
