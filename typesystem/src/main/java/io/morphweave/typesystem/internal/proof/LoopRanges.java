package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.proof.scenario.Determined;
import java.util.Optional;

/** Shows that a match fixes each class whose members a loop in its body iterates over. */
public final class LoopRanges {
    private LoopRanges() {}

    /** The error for the loop, if it has one. The rule's block has all that holds where the loop stands. */
    public static Optional<Diagnostic> check(Block loop, Rule around, Position position) {
        Type target = around.declaration().target();
        Determined determined = Determined.byMatch(around);
        for (Condition condition : loop.demands()) {
            Range range = condition.range();
            Optional<TypeVar> open = determined.firstOpen(Types.variablesIn(range.owner()));
            if (open.isPresent()) {
                return Optional.of(RangeDetermination.openRange(target, position, range, open.get()));
            }
            if (condition.mustExist()) {
                determined.add(range.pattern());
            }
        }
        return Optional.empty();
    }
}
