package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.template.Markers;
import java.util.HashMap;
import java.util.Map;
import javassist.bytecode.Opcode;

/** Public static methods of an aspect's class, each of which performs one instruction with the aspect's rights. */
final class Accessors {
    private final OpenClass aspectClass;
    private final Map<Instruction, String> names = new HashMap<>();

    Accessors(OpenClass aspectClass) {
        this.aspectClass = aspectClass;
    }

    /** A call with the instruction's effect on the stack. For a constructor it is a factory's. */
    MemberOp callFor(Instruction instruction) {
        String name = names.get(instruction);
        if (name == null) {
            name = Markers.ACCESSOR + names.size();
            names.put(instruction, name);
        }
        String descriptor = descriptorOf(instruction);
        return aspectClass.helper(Flags.PUBLIC, name, descriptor, () -> body(instruction, descriptor));
    }

    static Body body(Instruction instruction, String descriptor) {
        Assembler code = new Assembler();
        if (instruction instanceof MemberOp use && Creations.isConstructor(use)) {
            code.type(Opcode.NEW, use.owner());
            code.op(Opcode.DUP);
        }
        code.loadParameters(descriptor, 0);
        code.add(instruction);
        code.returnValue(Descriptors.result(descriptor));
        return code.body();
    }

    private String descriptorOf(Instruction instruction) {
        if (instruction instanceof MemberOp use) {
            if (Creations.isConstructor(use)) {
                return Descriptors.method(Descriptors.parameters(use.descriptor()), Descriptors.ofClass(use.owner()));
            }
            // The verifier allows Object's protected methods only on the calling class's own instances.
            return use.asStatic(use.owner().equals(ClassType.OBJECT.name()) ? aspectClass.name() : use.owner());
        }
        if (instruction instanceof Instruction.TypeOp op) {
            return switch (op.opcode()) {
                case Opcode.ANEWARRAY -> "(I)[" + Descriptors.ofClass(op.name());
                case Opcode.INSTANCEOF -> "(" + Descriptors.OBJECT + ")Z";
                default -> "(" + Descriptors.OBJECT + ")" + Descriptors.ofClass(op.name());
            };
        }
        if (instruction instanceof Instruction.MultiArray array) {
            return "(" + "I".repeat(array.dimensions()) + ")" + array.descriptor();
        }
        if (instruction instanceof Instruction.Ldc ldc) {
            return "()" + typeOf(ldc.constant());
        }
        return ((Instruction.Indy) instruction).descriptor();
    }

    private static String typeOf(PoolConstant constant) {
        if (constant instanceof PoolConstant.Dynamic dynamic) {
            return dynamic.descriptor();
        }
        if (constant instanceof PoolConstant.ClassRef) {
            return "Ljava/lang/Class;";
        }
        return constant instanceof PoolConstant.Handle
                ? "Ljava/lang/invoke/MethodHandle;"
                : "Ljava/lang/invoke/MethodType;";
    }
}
