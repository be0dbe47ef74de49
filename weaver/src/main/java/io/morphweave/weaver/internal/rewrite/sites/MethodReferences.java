package io.morphweave.weaver.internal.rewrite.sites;

import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.ConstPool;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Reads and redirects the instructions that make method references. */
public final class MethodReferences {
    private MethodReferences() {}

    /** The same instruction for a static method that takes any receiver as its first parameter. */
    public static Instruction.Indy redirected(Instruction.Indy indy, Instruction.MemberOp call) {
        List<PoolConstant> arguments = new ArrayList<>(indy.bootstrap().arguments());
        arguments.set(
                Instruction.Indy.BODY_ARGUMENT,
                new PoolConstant.Handle(
                        ConstPool.REF_invokeStatic, call.owner(), call.name(), call.descriptor(), call.isInterface()));
        // The factory wants a captured value to have just the type of its parameter.
        List<String> captured = Descriptors.parameters(call.descriptor())
                .subList(0, Descriptors.parameters(indy.descriptor()).size());
        return new Instruction.Indy(
                indy.name(),
                Descriptors.method(captured, Descriptors.result(indy.descriptor())),
                new PoolConstant.Bootstrap(indy.bootstrap().method(), arguments));
    }

    /** The call that the handle stands for; null for a constructor's. */
    static Instruction.@Nullable MemberOp callOf(PoolConstant.Handle handle) {
        int opcode = switch (handle.kind()) {
            case ConstPool.REF_invokeVirtual -> Opcode.INVOKEVIRTUAL;
            case ConstPool.REF_invokeInterface -> Opcode.INVOKEINTERFACE;
            case ConstPool.REF_invokeSpecial -> Opcode.INVOKESPECIAL;
            case ConstPool.REF_invokeStatic -> Opcode.INVOKESTATIC;
            default -> Instruction.NONE;
        };
        return opcode == Instruction.NONE
                ? null
                : new Instruction.MemberOp(
                        opcode, handle.owner(), handle.name(), handle.descriptor(), handle.isInterface());
    }

    /** The receiver's static type. If it is captured, the factory takes a static method only with exactly this type. */
    static @Nullable String receiver(Instruction.Indy indy) {
        List<String> types = Descriptors.parameters(indy.descriptor());
        if (types.isEmpty()
                && indy.bootstrap().arguments().get(Instruction.Indy.INSTANTIATED_TYPE_ARGUMENT)
                        instanceof PoolConstant.MethodType type) {
            types = Descriptors.parameters(type.descriptor());
        }
        return types.isEmpty() || !Descriptors.isReference(types.get(0))
                ? null
                : Descriptors.internalName(types.get(0));
    }
}
