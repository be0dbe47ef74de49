package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.List;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/**
 * Chooses the class by which a stub takes its receiver, for the sites of one method. The JIT removes a needless cast
 * to a class, but not one to an interface, so a stub takes a receiver that is declared as an interface by that type,
 * and needs no cast. Any other comes as an {@code Object}: if its type is erased, the stub's cast is Java's check.
 *
 * @param parameters the locals on entry, which include what a lambda captures and its variable table leaves out
 */
record Receivers(Universe universe, List<FrameType> parameters, List<Body.Variable> variables) {
    static Receivers in(OpenClass type, MethodInfo method, Body body, Universe universe) {
        boolean isStatic = (method.getAccessFlags() & Flags.STATIC) != 0;
        return new Receivers(
                universe,
                FrameType.onEntry(type.name(), method.getName(), method.getDescriptor(), isStatic),
                body.variables());
    }

    /** @param before the code up to the point where the receiver is on top of the stack */
    String classAfter(List<Instruction> before) {
        String type = declaredType(before);
        ClassDef named = type.charAt(0) == 'L' ? universe.find(Descriptors.internalName(type)) : null;
        return named != null && named.isInterface() ? named.name() : ClassType.OBJECT.name();
    }

    /** Where paths join, a frame is the last instruction, so no one path's type is taken for all. */
    private String declaredType(List<Instruction> before) {
        int at = before.size() - 1;
        while (before.get(at) instanceof Instruction.Label || before.get(at) instanceof Instruction.Line) {
            at--;
        }
        Instruction last = before.get(at);
        if (last instanceof Instruction.MemberOp use && !use.isWrite()) {
            return use.isField() ? use.descriptor() : Descriptors.result(use.descriptor());
        } else if (last instanceof Instruction.TypeOp cast && cast.opcode() == Opcode.CHECKCAST) {
            return Descriptors.ofClass(cast.name());
        } else if (last instanceof Instruction.Local load && load.opcode() == Opcode.ALOAD) {
            return typeOfLocal(load.slot(), before.subList(0, at));
        }
        return Descriptors.OBJECT;
    }

    private String typeOfLocal(int slot, List<Instruction> passed) {
        if (slot < parameters.size() && parameters.get(slot).tag() == FrameType.OBJECT_TAG) {
            return Descriptors.ofClass(parameters.get(slot).name());
        }
        for (Body.Variable variable : variables) {
            if (variable.slot() == slot && passed.contains(variable.start()) && !passed.contains(variable.end())) {
                return variable.descriptor();
            }
        }
        return Descriptors.OBJECT;
    }
}
