package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/**
 * Has a method called when the outermost of a class's constructors ends. Frameworks choose among constructors, so none
 * is added or given a parameter: a caller of {@code this(...)} leaves word in a field of the new object instead. It may
 * write such a field but not yet read it, so a count would not do, and each delegate has a flag of its own.
 */
final class ConstructorEnds {
    private static final int HIDDEN = Flags.PRIVATE | Flags.SYNTHETIC;

    private ConstructorEnds() {}

    /** @param end a private method of the class, without parameters */
    static void call(Host host, String end) {
        CodeReader reader = new CodeReader(host.file());
        List<ConstructorEdit> constructors = new ArrayList<>();
        for (MethodInfo method : host.file().getMethods()) {
            if (method.isConstructor()) {
                constructors.add(new ConstructorEdit(host, method, reader));
            }
        }
        Map<String, String> flags = new HashMap<>();
        for (ConstructorEdit constructor : constructors) {
            for (String delegate : constructor.delegates()) {
                if (!flags.containsKey(delegate)) {
                    String flag = "new$delegated" + flags.size();
                    flags.put(delegate, flag);
                    host.addField(HIDDEN | Flags.TRANSIENT, flag, "Z", null);
                    host.addMethod(HIDDEN, flag, "()V", unless(flag, end, host));
                }
            }
        }
        for (ConstructorEdit constructor : constructors) {
            constructor.apply(flags, host.call(HIDDEN, flags.getOrDefault(constructor.descriptor(), end), "()V"));
        }
    }

    /** {@code if (flag) flag = false; else end();}, so that a finished object does not show how it was made. */
    private static Assembler unless(String flag, String end, Host host) {
        Instruction.Label outermost = new Instruction.Label();
        Assembler code = new Assembler();
        code.load(Descriptors.OBJECT, 0);
        code.member(Opcode.GETFIELD, host.name(), flag, "Z");
        code.add(new Instruction.Jump(Opcode.IFEQ, outermost));
        code.load(Descriptors.OBJECT, 0);
        code.push(0);
        code.member(Opcode.PUTFIELD, host.name(), flag, "Z");
        code.op(Opcode.RETURN);
        code.add(outermost);
        code.add(new Instruction.Frame(List.of(FrameType.object(host.name())), List.of()));
        code.load(Descriptors.OBJECT, 0);
        code.add(host.call(HIDDEN, end, "()V"));
        code.op(Opcode.RETURN);
        return code;
    }
}
