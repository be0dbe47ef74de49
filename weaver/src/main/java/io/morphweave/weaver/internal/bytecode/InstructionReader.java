package io.morphweave.weaver.internal.bytecode;

import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.Opcode;

/** Decodes instructions, one after the other. */
final class InstructionReader {
    private final ByteBuffer code;
    private final PoolReader pool;
    private final Labels labels;

    InstructionReader(ByteBuffer code, PoolReader pool, Labels labels) {
        this.code = code;
        this.pool = pool;
        this.labels = labels;
    }

    Instruction next() {
        int start = code.position();
        int opcode = u1();
        if (opcode >= Opcode.ILOAD_0 && opcode <= Opcode.ALOAD_3) {
            return new Instruction.Local(Opcode.ILOAD + (opcode - Opcode.ILOAD_0) / 4, (opcode - Opcode.ILOAD_0) % 4);
        } else if (opcode >= Opcode.ISTORE_0 && opcode <= Opcode.ASTORE_3) {
            return new Instruction.Local(
                    Opcode.ISTORE + (opcode - Opcode.ISTORE_0) / 4, (opcode - Opcode.ISTORE_0) % 4);
        } else if ((opcode >= Opcode.ILOAD && opcode <= Opcode.ALOAD)
                || (opcode >= Opcode.ISTORE && opcode <= Opcode.ASTORE)
                || opcode == Opcode.RET) {
            return new Instruction.Local(opcode, u1());
        } else if ((opcode >= Opcode.IFEQ && opcode <= Opcode.JSR)
                || opcode == Opcode.IFNULL
                || opcode == Opcode.IFNONNULL) {
            return new Instruction.Jump(opcode, labels.at(start + code.getShort()));
        } else if (opcode >= Opcode.GETSTATIC && opcode <= Opcode.INVOKESTATIC) {
            return pool.member(opcode, code.getChar());
        }
        return switch (opcode) {
            case Opcode.BIPUSH, Opcode.NEWARRAY -> new Instruction.IntOp(opcode, code.get());
            case Opcode.SIPUSH -> new Instruction.IntOp(opcode, code.getShort());
            case Opcode.LDC -> new Instruction.Ldc(pool.constant(u1()));
            case Opcode.LDC_W, Opcode.LDC2_W -> new Instruction.Ldc(pool.constant(code.getChar()));
            case Opcode.IINC -> new Instruction.Increment(u1(), code.get());
            case Opcode.TABLESWITCH, Opcode.LOOKUPSWITCH -> readSwitch(opcode, start);
            case Opcode.INVOKEINTERFACE -> pool.member(opcode, code.getInt() >>> 16);
            case Opcode.INVOKEDYNAMIC -> pool.indy(code.getInt() >>> 16);
            case Opcode.NEW, Opcode.ANEWARRAY, Opcode.CHECKCAST, Opcode.INSTANCEOF ->
                new Instruction.TypeOp(opcode, pool.className(code.getChar()));
            case Opcode.MULTIANEWARRAY -> new Instruction.MultiArray(pool.className(code.getChar()), u1());
            case Opcode.GOTO_W -> new Instruction.Jump(Opcode.GOTO, labels.at(start + code.getInt()));
            case Opcode.JSR_W -> new Instruction.Jump(Opcode.JSR, labels.at(start + code.getInt()));
            case Opcode.WIDE -> readWide(u1());
            default -> new Instruction.Plain(opcode);
        };
    }

    private Instruction readWide(int opcode) {
        int slot = code.getChar();
        return opcode == Opcode.IINC
                ? new Instruction.Increment(slot, code.getShort())
                : new Instruction.Local(opcode, slot);
    }

    private Instruction readSwitch(int opcode, int start) {
        code.position((start + 4) & ~3);
        Label fallback = labels.at(start + code.getInt());
        boolean isTable = opcode == Opcode.TABLESWITCH;
        int low = isTable ? code.getInt() : 0;
        int count = isTable ? code.getInt() - low + 1 : code.getInt();
        List<Integer> keys = new ArrayList<>();
        List<Label> targets = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            keys.add(isTable ? low + i : code.getInt());
            targets.add(labels.at(start + code.getInt()));
        }
        return new Instruction.Switch(opcode, keys, targets, fallback);
    }

    private int u1() {
        return code.get() & 0xFF;
    }
}
