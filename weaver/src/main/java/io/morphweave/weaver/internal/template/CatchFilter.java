package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.weaver.internal.bytecode.Assembler;
import java.util.List;
import javassist.bytecode.Opcode;

/** Rethrows an exception that is none of those that the matched method declares. */
record CatchFilter(List<Type> exceptions) implements Action {
    private static final String THROWABLE = ClassType.THROWABLE.descriptor();

    @Override
    public List<Shape> operands() {
        return List.of(Shape.NOTHING, Shape.of(THROWABLE));
    }

    @Override
    public String result() {
        return "V";
    }

    @Override
    public void emit(Emitter out) {
        Assembler code = out.code();
        int thrown = out.scratchSlot();
        code.store(THROWABLE, thrown);
        if (exceptions.isEmpty()) {
            code.push(0);
        }
        for (int i = 0; i < exceptions.size(); i++) {
            out.isInstance(thrown, exceptions.get(i).descriptor());
            if (i > 0) {
                code.op(Opcode.IOR);
            }
        }
        code.load(THROWABLE, thrown);
        code.member(Opcode.INVOKESTATIC, Actions.OPERATIONS, "rethrowUnless", "(Z" + THROWABLE + ")V");
    }
}
