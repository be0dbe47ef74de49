package io.morphweave.weaver.internal.bytecode;

import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Encodes a list of instructions, each in its shortest form. */
final class InstructionWriter {
    private record Patch(int at, int from, Label target, boolean isWide) {}

    private final PoolWriter pool;
    private final boolean hasWideGotos;
    private final Bytes code = new Bytes();
    private final Map<Label, Integer> labels = new HashMap<>();
    private final List<Patch> patches = new ArrayList<>();
    private final int[] offsets;

    InstructionWriter(List<Instruction> instructions, PoolWriter pool, boolean hasWideGotos) {
        this.pool = pool;
        this.hasWideGotos = hasWideGotos;
        this.offsets = new int[instructions.size()];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = code.size();
            write(instructions.get(i));
        }
    }

    int length() {
        return code.size();
    }

    int offsetOf(int index) {
        return offsets[index];
    }

    int offsetOf(@Nullable Label label) {
        return Objects.requireNonNull(labels.get(label), "a label is not in the code");
    }

    /** The finished code, or null if a jump cannot reach its target. */
    byte @Nullable [] link() {
        for (Patch patch : patches) {
            int distance = offsetOf(patch.target()) - patch.from();
            if (patch.isWide()) {
                code.set(patch.at(), distance >> 16);
                code.set(patch.at() + 2, distance);
            } else if (distance == (short) distance) {
                code.set(patch.at(), distance);
            } else {
                return null;
            }
        }
        return code.toArray();
    }

    private void write(Instruction instruction) {
        int opcode = instruction.opcode();
        if (instruction instanceof Instruction.Local local) {
            writeLocal(opcode, local.slot());
        } else if (instruction instanceof Instruction.MemberOp member) {
            indexed(opcode, pool.member(member));
            if (opcode == Opcode.INVOKEINTERFACE) {
                code.u1(Descriptors.parameterSize(member.descriptor()) + 1);
                code.u1(0);
            }
        } else if (instruction instanceof Instruction.Plain) {
            code.u1(opcode);
        } else if (instruction instanceof Label label) {
            labels.put(label, code.size());
        } else if (instruction instanceof Instruction.TypeOp type) {
            indexed(opcode, pool.className(type.name()));
        } else if (instruction instanceof Instruction.Ldc ldc) {
            writeLdc(ldc.constant());
        } else if (instruction instanceof Instruction.Jump jump) {
            boolean isWide = hasWideGotos && (opcode == Opcode.GOTO || opcode == Opcode.JSR);
            code.u1(isWide ? opcode - Opcode.GOTO + Opcode.GOTO_W : opcode);
            reference(code.size() - 1, jump.target(), isWide);
        } else if (instruction instanceof Instruction.IntOp op) {
            operand(opcode, op.operand(), opcode == Opcode.SIPUSH);
        } else if (instruction instanceof Instruction.Increment increment) {
            writeIncrement(increment.slot(), increment.amount());
        } else if (instruction instanceof Instruction.Switch choice) {
            writeSwitch(choice);
        } else if (instruction instanceof Instruction.Indy indy) {
            indexed(opcode, pool.indy(indy));
            code.u2(0);
        } else if (instruction instanceof Instruction.MultiArray array) {
            indexed(opcode, pool.className(array.descriptor()));
            code.u1(array.dimensions());
        }
    }

    private void writeLocal(int opcode, int slot) {
        if (slot > 0xFF) {
            code.u1(Opcode.WIDE);
            indexed(opcode, slot);
        } else if (slot > 3 || opcode == Opcode.RET) {
            operand(opcode, slot, false);
        } else if (opcode < Opcode.ISTORE) {
            code.u1(Opcode.ILOAD_0 + (opcode - Opcode.ILOAD) * 4 + slot);
        } else {
            code.u1(Opcode.ISTORE_0 + (opcode - Opcode.ISTORE) * 4 + slot);
        }
    }

    private void writeIncrement(int slot, int amount) {
        if (slot > 0xFF || amount != (byte) amount) {
            code.u1(Opcode.WIDE);
            indexed(Opcode.IINC, slot);
            code.u2(amount);
        } else {
            operand(Opcode.IINC, slot, false);
            code.u1(amount);
        }
    }

    private void writeLdc(PoolConstant constant) {
        int index = pool.constant(constant);
        if (Descriptors.size(constant.type()) == 2) {
            indexed(Opcode.LDC2_W, index);
        } else {
            operand(index > 0xFF ? Opcode.LDC_W : Opcode.LDC, index, index > 0xFF);
        }
    }

    private void writeSwitch(Instruction.Switch choice) {
        int start = code.size();
        code.u1(choice.opcode());
        while (code.size() % 4 != 0) {
            code.u1(0);
        }
        reference(start, choice.fallback(), true);
        List<Integer> keys = choice.keys();
        boolean isTable = choice.opcode() == Opcode.TABLESWITCH;
        if (isTable) {
            code.u4(keys.get(0));
            code.u4(keys.get(keys.size() - 1));
        } else {
            code.u4(keys.size());
        }
        for (int i = 0; i < keys.size(); i++) {
            if (!isTable) {
                code.u4(keys.get(i));
            }
            reference(start, choice.targets().get(i), true);
        }
    }

    private void reference(int from, Label target, boolean isWide) {
        patches.add(new Patch(code.size(), from, target, isWide));
        code.u2(0);
        if (isWide) {
            code.u2(0);
        }
    }

    private void indexed(int opcode, int index) {
        operand(opcode, index, true);
    }

    private void operand(int opcode, int value, boolean hasTwoBytes) {
        code.u1(opcode);
        if (hasTwoBytes) {
            code.u2(value);
        } else {
            code.u1(value);
        }
    }
}
