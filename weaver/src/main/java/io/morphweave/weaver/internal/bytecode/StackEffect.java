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
      return size(ldc.constant());
    } else if (instruction instanceof Instruction.MultiArray array) {
      return 1 - array.dimensions();
    }
    return opcode == Instruction.NONE ? 0 : Opcode.STACK_GROW[opcode];
  }

  /** Whether the next instruction can run straight after this one. */
  public static boolean fallsThrough(Instruction instruction) {
    int opcode = instruction.opcode();
    return opcode != Opcode.GOTO && opcode != Opcode.ATHROW && (opcode < Opcode.RET || opcode > Opcode.RETURN);
  }

  static int size(PoolConstant constant) {
    if (constant instanceof PoolConstant.Literal literal) {
      return literal.value() instanceof Long || literal.value() instanceof Double ? 2 : 1;
    }
    return constant instanceof PoolConstant.Dynamic dynamic ? Descriptors.size(dynamic.descriptor()) : 1;
  }

  private static int call(String descriptor) {
    return Descriptors.size(Descriptors.result(descriptor)) - Descriptors.parameterSize(descriptor);
  }
}
