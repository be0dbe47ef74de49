package io.morphweave.weaver.internal.bytecode;

import javassist.bytecode.Opcode;

/** What an instruction does to the operand stack, in slots. */
public final class StackEffect {
    private StackEffect() {}

    /** The height after the instruction less the height before it. */
    public static int growth(Instruction instruction) {
        int opcode = instruction.opcode();
        if (instruction instanceof Instruction.MemberOp member) {
            return switch (opcode) {
                case Opcode.GETSTATIC -> Descriptors.size(member.descriptor());
                case Opcode.PUTSTATIC -> -Descriptors.size(member.descriptor());
                case Opcode.GETFIELD -> Descriptors.size(member.descriptor()) - 1;
                case Opcode.PUTFIELD -> -Descriptors.size(member.descriptor()) - 1;
                case Opcode.INVOKESTATIC -> call(member.descriptor());
                default -> call(member.descriptor()) - 1;
            };
        } else if (instruction instanceof Instruction.Indy indy) {
            return call(indy.descriptor());
        } else if (instruction instanceof Instruction.Ldc ldc) {
            return Descriptors.size(ldc.constant().type());
        } else if (instruction instanceof Instruction.MultiArray array) {
            return 1 - array.dimensions();
        }
        return opcode == Instruction.NONE ? 0 : Opcode.STACK_GROW[opcode];
    }

    /** How many slots the instruction leaves in place of those it takes. */
    public static int pushed(Instruction instruction) {
        int opcode = instruction.opcode();
        if (instruction instanceof Instruction.MemberOp member) {
            boolean isPut = opcode == Opcode.PUTFIELD || opcode == Opcode.PUTSTATIC;
            return isPut
                    ? 0
                    : Descriptors.size(
                            member.isField() ? member.descriptor() : Descriptors.result(member.descriptor()));
        } else if (instruction instanceof Instruction.Indy indy) {
            return Descriptors.size(Descriptors.result(indy.descriptor()));
        } else if (opcode <= Opcode.ALOAD) {
            return growth(instruction);
        } else if (opcode >= Opcode.IADD && opcode <= Opcode.LXOR) {
            // Arithmetic alternates between narrow and wide types.
            return 1 + (opcode - Opcode.IADD) % 2;
        }
        return switch (opcode) {
            case Opcode.DUP2_X2 -> 6;
            case Opcode.DUP2_X1 -> 5;
            case Opcode.DUP2, Opcode.DUP_X2 -> 4;
            case Opcode.DUP_X1 -> 3;
            case Opcode.DUP,
                    Opcode.SWAP,
                    Opcode.LALOAD,
                    Opcode.DALOAD,
                    Opcode.I2L,
                    Opcode.I2D,
                    Opcode.L2D,
                    Opcode.F2L,
                    Opcode.F2D,
                    Opcode.D2L -> 2;
            case Opcode.NEW,
                    Opcode.NEWARRAY,
                    Opcode.ANEWARRAY,
                    Opcode.MULTIANEWARRAY,
                    Opcode.ARRAYLENGTH,
                    Opcode.CHECKCAST,
                    Opcode.INSTANCEOF,
                    Opcode.JSR -> 1;
            default ->
                (opcode >= Opcode.IALOAD && opcode <= Opcode.SALOAD) || (opcode >= Opcode.I2L && opcode <= Opcode.DCMPG)
                        ? 1
                        : 0;
        };
    }

    /** Whether the next instruction can run straight after this one. */
    public static boolean fallsThrough(Instruction instruction) {
        int opcode = instruction.opcode();
        return opcode != Opcode.GOTO && opcode != Opcode.ATHROW && (opcode < Opcode.RET || opcode > Opcode.RETURN);
    }

    private static int call(String descriptor) {
        return Descriptors.growth(descriptor);
    }
}
