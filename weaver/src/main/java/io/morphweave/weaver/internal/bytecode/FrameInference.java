package io.morphweave.weaver.internal.bytecode;

import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds the frames of code that was written for the old verifier. It needs none of the classes that the code names. */
public final class FrameInference {
    private final Body body;
    private final ControlFlow flow;
    private final Joins joins;
    private final Map<Integer, TypeState> states = new HashMap<>();
    private final BitSet pending = new BitSet();
    private final BitSet targets = new BitSet();

    private FrameInference(Body body, Universe universe) {
        this.body = body;
        this.flow = new ControlFlow(body);
        this.joins = new Joins(universe);
    }

    /**
     * A class initialiser with frames, and without subroutines and code that never runs.
     *
     * @throws IndexOutOfBoundsException or {@link IllegalArgumentException}, for some code that does not verify
     */
    public static Body ofInitialiser(Body old, Universe universe) {
        FrameInference inference = new FrameInference(Subroutines.inlined(old), universe);
        inference.reach(0, TypeState.empty(Limits.locals(inference.body, 0)));
        for (int index = 0; index >= 0; index = inference.pending.nextSetBit(0)) {
            inference.pending.clear(index);
            inference.step(index);
        }
        return inference.framed();
    }

    private void step(int index) {
        TypeState state = Objects.requireNonNull(states.get(index)).copy();
        Instruction instruction = body.instructions().get(index);
        if (instruction.opcode() != Instruction.NONE) {
            reachHandlers(index, state);
            state.execute(instruction, labelBefore(index), joins);
            if (!(instruction instanceof Instruction.Local)) {
                // The verifier also holds a handler to the locals that a constructor call has initialised.
                reachHandlers(index, state);
            }
        }
        flow.targets(index).forEach(targets::set);
        for (int next : flow.successors(index)) {
            reach(next, state);
        }
    }

    private Instruction.Label labelBefore(int index) {
        int at = index;
        while (!(body.instructions().get(at) instanceof Instruction.Label label)) {
            at--;
        }
        return label;
    }

    private void reachHandlers(int index, TypeState state) {
        for (Body.Handler handler : flow.handlersOf(index)) {
            FrameType thrown = FrameType.object(Objects.requireNonNullElse(handler.type(), "java/lang/Throwable"));
            int target = flow.placeOf(handler.target());
            targets.set(target);
            reach(target, new TypeState(state.locals(), List.of(Set.of(thrown))));
        }
    }

    private void reach(int index, TypeState state) {
        TypeState known = states.putIfAbsent(index, state.copy());
        if (known == null || known.absorb(state)) {
            pending.set(index);
        }
    }

    private Body framed() {
        List<Instruction> instructions = new ArrayList<>();
        for (int index = 0; index < body.instructions().size(); index++) {
            Instruction instruction = body.instructions().get(index);
            TypeState state = states.get(index);
            if (state != null || instruction instanceof Instruction.Label) {
                instructions.add(instruction);
            }
            if (state != null && targets.get(index)) {
                instructions.add(state.toFrame(joins));
            }
        }
        return new Body(instructions, body.handlers(), body.variables());
    }
}
