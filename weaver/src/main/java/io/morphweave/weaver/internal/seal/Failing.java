package io.morphweave.weaver.internal.seal;

import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import javassist.bytecode.Opcode;

/** The bodies of methods that must not run. */
public final class Failing {
    private Failing() {}

    /** What a stub does until a weave has linked it. */
    public static Body notWoven(String className, Site site) {
        return with(
                "java/lang/LinkageError",
                className.replace('/', '.') + " is not woven, and its line "
                        + site.position().line()
                        + " uses a member that only weaving provides: pass its class file through morphweave weave");
    }

    static Body with(String error, String message) {
        Assembler code = new Assembler();
        code.type(Opcode.NEW, error);
        code.op(Opcode.DUP);
        code.push(message);
        code.member(Opcode.INVOKESPECIAL, error, "<init>", "(Ljava/lang/String;)V");
        code.op(Opcode.ATHROW);
        return code.body();
    }
}
