package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import javassist.bytecode.ClassFile;
import javassist.bytecode.Opcode;

/** Pushes the {@code Class} of a reference type. */
final class ClassLiterals {
    private static final String CLASS = "Ljava/lang/Class;";

    private ClassLiterals() {}

    /** @param isAccessible whether the code of the file may name the type */
    static void push(String type, ClassFile file, boolean isAccessible, Assembler code) {
        String name = Descriptors.internalName(type);
        if (isAccessible) {
            code.add(new Instruction.Ldc(new PoolConstant.ClassRef(name)));
        } else {
            code.add(
                    new Instruction.Ldc(new PoolConstant.ClassRef(file.getName().replace('.', '/'))));
            code.push(name.replace('/', '.'));
            code.member(
                    Opcode.INVOKESTATIC,
                    Actions.OPERATIONS,
                    "classNamed",
                    "(" + CLASS + ClassType.STRING.descriptor() + ")" + CLASS);
        }
    }
}
