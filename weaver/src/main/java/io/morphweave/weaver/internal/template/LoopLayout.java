package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the loops and the stretches of a template's code lie. A stretch runs from one frame to the next, so it is
 * entered only at its start. A loop is its marker, a jump to its test, its statement, and that test. Immutable.
 */
final class LoopLayout {
    /** A loop, from the index of its marker to that of its test. */
    record Extent(Site site, int start, int end) {}

    private final Body body;
    private final Map<Label, Integer> positions = new HashMap<>();
    private final Map<Integer, Extent> loops = new HashMap<>();
    private final int[] lines;

    LoopLayout(CompiledAspect aspect, Body body) {
        this.body = body;
        this.lines = new int[body.instructions().size()];
        Deque<Extent> open = new ArrayDeque<>();
        int line = 0;
        for (int i = 0; i < lines.length; i++) {
            Instruction instruction = body.instructions().get(i);
            if (instruction instanceof Label label) {
                positions.put(label, i);
            } else if (instruction instanceof Instruction.Line here) {
                line = here.number();
            } else if (instruction instanceof Instruction.MemberOp call && isStart(aspect, call)) {
                open.push(new Extent(aspect.marker(call.name()).site(), i, i));
            } else if (instruction instanceof Instruction.MemberOp call
                    && call.owner().equals(Markers.ROUNDS)
                    && call.name().equals(Markers.ADVANCE)) {
                Extent loop = open.pop();
                loops.put(loop.start(), new Extent(loop.site(), loop.start(), i));
            }
            lines[i] = line;
        }
    }

    static boolean isStart(CompiledAspect aspect, Instruction.MemberOp call) {
        return call.owner().equals(aspect.name())
                && Markers.marker(call.name()) != null
                && aspect.marker(call.name()).site().operation() instanceof Operation.Loop;
    }

    Body body() {
        return body;
    }

    int position(Label label) {
        return Objects.requireNonNull(positions.get(label));
    }

    /** The index of the frame at a target of a jump. */
    int stretchAt(Label target) {
        int at = position(target);
        while (!(body.instructions().get(at) instanceof Instruction.Frame)) {
            at++;
        }
        return at;
    }

    /** The index of the next instruction that takes bytes. */
    int after(int index) {
        int at = index + 1;
        while (body.instructions().get(at).opcode() == Instruction.NONE) {
            at++;
        }
        return at;
    }

    boolean covers(Label start, Label end, int index) {
        return position(start) < index && index < position(end);
    }

    @Nullable
    Extent loopAt(int index) {
        return loops.get(index);
    }

    /** Zero if the code has no lines. */
    int lineAt(int index) {
        return lines[index];
    }
}
