package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How far a run through one method has come in the loops around it. It is known by its identity, and has its own
 * copy of each label.
 */
final class Lap {
    private static final int BEFORE_FIRST = -1;

    private final @Nullable Lap outer;
    private final LoopLayout.@Nullable Extent loop;
    private final List<Round> rounds;
    private final int index;
    private final @Nullable Round round;
    private final Map<Integer, Lap> entered = new HashMap<>();
    private final Map<Integer, Label> labels = new HashMap<>();
    private @Nullable Lap next;

    /** Outside the method's own loops, which for a lambda may be within a round. */
    Lap(@Nullable Round round) {
        this(null, null, List.of(), BEFORE_FIRST, round);
    }

    private Lap(
            @Nullable Lap outer,
            LoopLayout.@Nullable Extent loop,
            List<Round> rounds,
            int index,
            @Nullable Round round) {
        this.outer = outer;
        this.loop = loop;
        this.rounds = rounds;
        this.index = index;
        this.round = round;
    }

    @Nullable
    Round round() {
        return round;
    }

    Lap enter(LoopLayout.Extent inner, Attempt attempt) {
        Lap first = entered.get(inner.start());
        if (first == null) {
            first = new Lap(this, inner, Round.allOf(inner.site(), round, attempt), BEFORE_FIRST, round);
            entered.put(inner.start(), first);
        }
        return first;
    }

    /** Null after the last round. */
    @Nullable
    Lap next() {
        if (next == null && index + 1 < rounds.size()) {
            next = new Lap(outer, loop, rounds, index + 1, rounds.get(index + 1));
        }
        return next;
    }

    Lap leave() {
        return Objects.requireNonNull(outer);
    }

    /** What is left of this lap after a jump to the index. */
    Lap at(int position) {
        return loop == null || (loop.start() < position && position <= loop.end()) ? this : leave().at(position);
    }

    Label label(int position) {
        Label label = labels.get(position);
        if (label == null) {
            label = new Label();
            labels.put(position, label);
        }
        return label;
    }

    /** Sorts the copies of code as the source has it, with each loop's rounds in their order. */
    int[] order(int... within) {
        if (loop == null) {
            return within;
        }
        int[] key = new int[within.length + 2];
        key[0] = loop.start();
        key[1] = index;
        System.arraycopy(within, 0, key, 2, within.length);
        return leave().order(key);
    }
}
