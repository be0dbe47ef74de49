package io.morphweave.weaver.internal.bytecode;

import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** How many slots of arguments the JVM lets a method, a method handle and a call site take. */
public final class Arity {
    public static final int OF_METHOD = 255;
    /** A handle is itself an argument of its call. */
    private static final int OF_HANDLE = OF_METHOD - 1;
    /** For a site whose target passes one more value on: a new lambda, or the handle that it has picked. */
    public static final int OF_RELAYING_SITE = OF_HANDLE - 1;

    private static final String DYN_LINKERS = "io/morphweave/runtime/internal/dynamic/";

    private Arity() {}

    /** What the instruction needs beyond the limit, as the end of a sentence; null if it is within. */
    static @Nullable String excessOf(Instruction instruction, int version) {
        if (instruction instanceof Instruction.MemberOp call && !call.isField()) {
            int receiver = call.opcode() == Opcode.INVOKESTATIC ? 0 : 1;
            return excess("a call", receiver + Descriptors.parameterSize(call.descriptor()), OF_METHOD);
        }
        if (!(instruction instanceof Instruction.Indy indy)) {
            return null;
        }
        boolean isLambda = indy.lambdaBody() != null;
        for (PoolConstant argument : indy.bootstrap().arguments()) {
            if (argument instanceof PoolConstant.Handle handle && handle.kind() >= ConstPool.REF_invokeVirtual) {
                int receiver = handle.kind() == ConstPool.REF_invokeStatic ? 0 : 1;
                int slots = receiver + Descriptors.parameterSize(handle.descriptor());
                if (slots > OF_HANDLE) {
                    return excess(isLambda ? "a lambda" : "a method handle", slots, OF_HANDLE);
                }
            }
        }
        // An old class reaches each site's target through another handle.
        boolean relays = isLambda
                || version < ClassFile.JAVA_7
                || indy.bootstrap().method().owner().startsWith(DYN_LINKERS);
        return excess(
                isLambda ? "a lambda" : "a linked call",
                Descriptors.parameterSize(indy.descriptor()),
                relays ? OF_RELAYING_SITE : OF_HANDLE);
    }

    private static @Nullable String excess(String what, int slots, int limit) {
        return slots <= limit ? null : what + " with " + slots + " slots of arguments, and the JVM allows " + limit;
    }
}
