package io.morphweave.weaver.internal.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javassist.bytecode.Opcode;

/** Where a body may go on after each of its instructions, by their indexes. */
public final class ControlFlow {
    private final Body body;
    private final Map<Instruction.Label, Integer> places = new HashMap<>();

    public ControlFlow(Body body) {
        this.body = body;
        for (int i = 0; i < body.instructions().size(); i++) {
            if (body.instructions().get(i) instanceof Instruction.Label label) {
                places.put(label, i);
            }
        }
    }

    int placeOf(Instruction.Label label) {
        Integer place = places.get(label);
        if (place == null) {
            throw new IllegalArgumentException("a label is not in the code");
        }
        return place;
    }

    /** Where the instruction may jump. A subroutine does not count, as it comes back. */
    List<Integer> targets(int index) {
        Instruction instruction = body.instructions().get(index);
        List<Integer> targets = new ArrayList<>();
        if (instruction instanceof Instruction.Jump jump && jump.opcode() != Opcode.JSR) {
            targets.add(placeOf(jump.target()));
        } else if (instruction instanceof Instruction.Switch choice) {
            targets.add(placeOf(choice.fallback()));
            for (Instruction.Label target : choice.targets()) {
                targets.add(placeOf(target));
            }
        }
        return targets;
    }

    /** What may run next if nothing is thrown. */
    public List<Integer> successors(int index) {
        List<Integer> successors = targets(index);
        if (StackEffect.fallsThrough(body.instructions().get(index))) {
            successors.add(index + 1);
        }
        return successors;
    }

    public List<Body.Handler> handlersOf(int index) {
        List<Body.Handler> handlers = new ArrayList<>();
        for (Body.Handler handler : body.handlers()) {
            if (placeOf(handler.start()) <= index && index < placeOf(handler.end())) {
                handlers.add(handler);
            }
        }
        return handlers;
    }
}
