package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import java.util.List;
import javassist.bytecode.Opcode;

/** Starts a loop in code that is not copied, with a real context for each round. */
record LoopStart(Attempt attempt, List<Round> rounds) implements Action {
    private static final String CONTEXT = Descriptors.ofClass(Markers.CONTEXT);

    @Override
    public List<Shape> operands() {
        return List.of(Shape.NOTHING);
    }

    @Override
    public String result() {
        return Descriptors.ofClass(Markers.ROUNDS);
    }

    @Override
    public void emit(Emitter out) {
        Assembler code = out.code();
        code.push(rounds.size());
        code.newArray(CONTEXT);
        for (int i = 0; i < rounds.size(); i++) {
            code.op(Opcode.DUP);
            code.push(i);
            attempt.pushContext(rounds.get(i), code);
            code.storeElement(CONTEXT);
        }
        code.member(Opcode.INVOKESTATIC, Markers.ROUNDS, "of", "([" + CONTEXT + ")" + result());
    }
}
