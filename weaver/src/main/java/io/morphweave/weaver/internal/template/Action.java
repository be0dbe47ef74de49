package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.List;

/** What a site does for one match, as code. */
sealed interface Action permits Action.Invocation, CatchFilter, ConstantValue, LoopStart, OnceUse {
    /** The shapes that it takes from the stack, the receiver first. */
    List<Shape> operands();

    /** The descriptor of what it leaves there. */
    String result();

    void emit(Emitter out);

    /** A single instruction. */
    record Invocation(
            @Override List<Shape> operands, @Override String result, Instruction instruction) implements Action {
        @Override
        public void emit(Emitter out) {
            out.code().add(instruction);
        }
    }
}
