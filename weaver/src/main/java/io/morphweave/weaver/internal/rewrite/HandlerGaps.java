package io.morphweave.weaver.internal.rewrite;

import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The stretches of a method's code that none of its exception handlers may cover. */
final class HandlerGaps {
    private final Set<Instruction> starts = new HashSet<>();
    private final Set<Instruction> ends = new HashSet<>();

    Instruction.Label open() {
        Instruction.Label label = new Instruction.Label();
        starts.add(label);
        return label;
    }

    Instruction.Label close() {
        Instruction.Label label = new Instruction.Label();
        ends.add(label);
        return label;
    }

    /** Splits the body's handlers around the gaps, and gives the new index of each one's first piece. */
    int[] cutFrom(Body body) {
        List<Body.Handler> whole = List.copyOf(body.handlers());
        body.handlers().clear();
        int[] indexes = new int[whole.size()];
        for (int i = 0; i < indexes.length; i++) {
            indexes[i] = body.handlers().size();
            body.handlers().addAll(pieces(whole.get(i), body.instructions()));
        }
        return indexes;
    }

    private List<Body.Handler> pieces(Body.Handler handler, List<Instruction> code) {
        List<Body.Handler> pieces = new ArrayList<>();
        Instruction.Label from = handler.start();
        boolean coversCode = false;
        for (int i = code.indexOf(handler.start()), end = code.indexOf(handler.end()); i <= end; i++) {
            if (!(code.get(i) instanceof Instruction.Label label)) {
                coversCode |= code.get(i).opcode() != Instruction.NONE;
            } else if (ends.contains(label)) {
                from = label;
                coversCode = false;
            } else if (coversCode && (i == end || starts.contains(label))) {
                pieces.add(new Body.Handler(from, label, handler.target(), handler.type()));
            }
        }
        return pieces;
    }
}
