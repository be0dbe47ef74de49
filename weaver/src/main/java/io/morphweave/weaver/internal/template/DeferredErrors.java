package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.CodeWriter;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Code that throws an error of the weave when it is reached, for a class that must load all the same. */
final class DeferredErrors {
    private DeferredErrors() {}

    static Body throwing(String aspect, String className, Diagnostic error) {
        String message = "cannot weave aspect " + aspect.replace('/', '.') + " into " + className.replace('/', '.')
                + ": " + error.headline() + (error.fix() == null ? "" : "; " + error.fix());
        return Assembler.throwing("java/lang/IllegalStateException", message).body();
    }

    /** No instruction stands for the use of an added interface, so its line is made to begin with a call of the stub. */
    static void callAtLine(ClassFile file, CodeWriter writer, int line, MethodInfo stub) {
        Instruction.MemberOp call = new Instruction.MemberOp(
                Opcode.INVOKESTATIC,
                file.getName().replace('.', '/'),
                stub.getName(),
                stub.getDescriptor(),
                file.isInterface());
        CodeReader reader = new CodeReader(file);
        for (MethodInfo method : file.getMethods()) {
            Body body = method.getCodeAttribute() == null ? null : withCall(reader.read(method), line, call);
            if (body != null) {
                boolean isStatic = (method.getAccessFlags() & Flags.STATIC) != 0;
                method.setCodeAttribute(writer.write(body, method.getName(), method.getDescriptor(), isStatic));
            }
        }
    }

    private static @Nullable Body withCall(Body body, int line, Instruction.MemberOp stub) {
        List<Instruction> code = new ArrayList<>();
        boolean isDue = false;
        for (Instruction instruction : body.instructions()) {
            if (instruction instanceof Instruction.Line start) {
                isDue = start.number() == line;
            } else if (isDue && instruction.opcode() != Instruction.NONE && instruction.opcode() != Opcode.NEW) {
                // Frames know an uninitialised object by the label before its "new", so nothing comes between the two.
                code.addAll(
                        List.of(new Instruction.Plain(Opcode.ACONST_NULL), stub, new Instruction.Plain(Opcode.POP)));
                isDue = false;
            }
            code.add(instruction);
        }
        return code.size() == body.instructions().size() ? null : new Body(code, body.handlers(), body.variables());
    }
}
