package io.morphweave.weaver.internal.bytecode;

import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javassist.bytecode.Opcode;

/** The members that code uses, by an instruction or through a method handle. */
public final class MemberUses {
    /** The instruction that each kind of method handle stands for, from kind 1. */
    private static final List<Integer> OPCODES = List.of(
            Opcode.GETFIELD,
            Opcode.GETSTATIC,
            Opcode.PUTFIELD,
            Opcode.PUTSTATIC,
            Opcode.INVOKEVIRTUAL,
            Opcode.INVOKESTATIC,
            Opcode.INVOKESPECIAL,
            Opcode.INVOKESPECIAL,
            Opcode.INVOKEINTERFACE);

    private MemberUses() {}

    public static List<MemberOp> in(Body body) {
        List<MemberOp> uses = new ArrayList<>();
        replace(body, use -> {
            uses.add(use);
            return use;
        });
        return uses;
    }

    /** A body with other members in the place of those that this one uses. */
    public static Body replace(Body body, UnaryOperator<MemberOp> change) {
        List<Instruction> code = new ArrayList<>();
        for (Instruction instruction : body.instructions()) {
            if (instruction instanceof MemberOp use) {
                code.add(change.apply(use));
            } else if (instruction instanceof Instruction.Indy indy) {
                List<PoolConstant> arguments = new ArrayList<>(indy.bootstrap().arguments());
                arguments.replaceAll(argument ->
                        argument instanceof PoolConstant.Handle handle ? replace(handle, change) : argument);
                code.add(new Instruction.Indy(
                        indy.name(),
                        indy.descriptor(),
                        new PoolConstant.Bootstrap(indy.bootstrap().method(), arguments)));
            } else {
                code.add(instruction);
            }
        }
        return new Body(code, body.handlers(), body.variables());
    }

    private static PoolConstant.Handle replace(PoolConstant.Handle handle, UnaryOperator<MemberOp> change) {
        int opcode = OPCODES.get(handle.kind() - 1);
        MemberOp use = change.apply(
                new MemberOp(opcode, handle.owner(), handle.name(), handle.descriptor(), handle.isInterface()));
        int kind = use.opcode() == opcode ? handle.kind() : OPCODES.indexOf(use.opcode()) + 1;
        return new PoolConstant.Handle(kind, use.owner(), use.name(), use.descriptor(), use.isInterface());
    }
}
