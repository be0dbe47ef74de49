package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.rewrite.sites.MethodReferences;
import java.util.List;
import java.util.Map;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/**
 * Lets a class read back its advised method references. A stream names the helper that such a reference runs, and the
 * compiler's code knows only the method that was written.
 */
final class Deserialiser {
    private static final String LAMBDA = "java/lang/invoke/SerializedLambda";
    private static final String FORM = Descriptors.ofClass(LAMBDA);
    private static final String DESCRIPTOR = "(" + FORM + ")" + Descriptors.OBJECT;
    private static final String LOOKUP = "Ljava/lang/invoke/MethodHandles$Lookup;";

    private Deserialiser() {}

    /** @param written the method that each reference was written for, by the name of its helper */
    static void extend(Host host, Map<String, PoolConstant.Handle> written) {
        MethodInfo method = host.method(MethodReferences.DESERIALISER, DESCRIPTOR);
        if (method == null || written.isEmpty()) {
            return;
        }
        MethodInfo moved =
                host.addMethod(SiteAdvice.HELPER, method.getName() + "org", DESCRIPTOR, method.getCodeAttribute());
        Assembler code = new Assembler();
        for (Map.Entry<String, PoolConstant.Handle> reference : written.entrySet()) {
            Instruction.Label other = new Instruction.Label();
            code.push(reference.getKey());
            code.load(FORM, 0);
            code.member(Opcode.INVOKEVIRTUAL, LAMBDA, "getImplMethodName", "()" + ClassType.STRING.descriptor());
            code.member(Opcode.INVOKEVIRTUAL, ClassType.STRING.name(), "equals", "(" + Descriptors.OBJECT + ")Z");
            code.add(new Instruction.Jump(Opcode.IFEQ, other));
            code.load(FORM, 0);
            code.member(Opcode.INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", "()" + LOOKUP);
            code.add(new Instruction.Ldc(reference.getValue()));
            code.member(
                    Opcode.INVOKESTATIC,
                    "io/morphweave/runtime/internal/SerialForms",
                    "asWritten",
                    "(" + FORM + LOOKUP + "Ljava/lang/invoke/MethodHandle;)" + FORM);
            code.store(FORM, 0);
            code.add(other);
            code.add(new Instruction.Frame(List.of(FrameType.of(FORM)), List.of()));
        }
        SiteAdvice.passOn(host.call(SiteAdvice.HELPER, moved.getName(), DESCRIPTOR), DESCRIPTOR, code);
        Host.replaceCode(method, host.encode(code.body(), method.getName(), DESCRIPTOR, SiteAdvice.HELPER));
    }
}
