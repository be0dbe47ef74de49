package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.match.Targets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a body may take for granted about the members of the classes that its block matches. */
final class Assumptions {
    private Assumptions() {}

    /** The block's range, as a condition that holds, and then its own conditions. */
    static List<Condition> of(@Nullable Block block) {
        Range range = block == null ? null : block.range();
        List<Condition> facts = new ArrayList<>();
        if (block != null && range != null) {
            facts.add(new Condition(true, seenBy(block, range)));
        }
        for (Condition condition : block == null ? List.<Condition>of() : block.reliableConditions()) {
            facts.add(new Condition(condition.mustExist(), seenBy(Objects.requireNonNull(block), condition.range())));
        }
        return facts;
    }

    static Operation.MemberUse useOf(Range range, boolean original) {
        Pattern pattern = range.pattern();
        return new Operation.MemberUse(
                range.owner(),
                pattern.kind(),
                pattern.name(),
                pattern.signature().parameters(),
                original);
    }

    private static Range seenBy(Block block, Range range) {
        boolean isTarget = block.declarations().stream()
                .anyMatch(declaration -> declaration.target().equals(range.owner()));
        return isTarget || block.declarations().isEmpty()
                ? range
                : Targets.asSeenFrom(block.declarations().get(0).target(), range);
    }
}
