package io.morphweave.weaver.internal.bytecode;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Primitive;
import javassist.bytecode.Opcode;

/** Appends instructions to a body, choosing opcodes from descriptors. */
public final class Assembler {
    private final Body body = Body.empty();

    /** Code that only throws a new exception of this class. */
    public static Assembler throwing(String exception, String message) {
        Assembler code = new Assembler();
        code.type(Opcode.NEW, exception);
        code.op(Opcode.DUP);
        code.push(message);
        code.member(Opcode.INVOKESPECIAL, exception, "<init>", "(Ljava/lang/String;)V");
        code.op(Opcode.ATHROW);
        return code;
    }

    public Body body() {
        return body;
    }

    public void add(Instruction instruction) {
        body.instructions().add(instruction);
    }

    public void op(int opcode) {
        add(new Instruction.Plain(opcode));
    }

    public void load(String type, int slot) {
        add(new Instruction.Local(Opcode.ILOAD + opcodeOffset(type), slot));
    }

    public void store(String type, int slot) {
        add(new Instruction.Local(Opcode.ISTORE + opcodeOffset(type), slot));
    }

    /** Loads each parameter of a method, the first from this slot. */
    public void loadParameters(String method, int firstSlot) {
        int slot = firstSlot;
        for (String parameter : Descriptors.parameters(method)) {
            load(parameter, slot);
            slot += Descriptors.size(parameter);
        }
    }

    public void returnValue(String type) {
        op(type.equals("V") ? Opcode.RETURN : Opcode.IRETURN + opcodeOffset(type));
    }

    public void pop(String type) {
        if (!type.equals("V")) {
            op(Descriptors.size(type) == 2 ? Opcode.POP2 : Opcode.POP);
        }
    }

    public void push(int value) {
        if (value >= -1 && value <= 5) {
            op(Opcode.ICONST_0 + value);
        } else if (value == (short) value) {
            add(new Instruction.IntOp(value == (byte) value ? Opcode.BIPUSH : Opcode.SIPUSH, value));
        } else {
            add(new Instruction.Ldc(new PoolConstant.Literal(value)));
        }
    }

    public void push(String value) {
        add(new Instruction.Ldc(new PoolConstant.Literal(value)));
    }

    public void type(int opcode, String internalName) {
        add(new Instruction.TypeOp(opcode, internalName));
    }

    /** A field access, or a call of a method of a class. */
    public void member(int opcode, String owner, String name, String descriptor) {
        add(new Instruction.MemberOp(opcode, owner, name, descriptor, opcode == Opcode.INVOKEINTERFACE));
    }

    /** Boxes a primitive and gives null for {@code void}. A reference stays as it is. */
    public void box(String type) {
        Primitive primitive = Primitive.of(type.charAt(0));
        if (primitive == Primitive.VOID) {
            op(Opcode.ACONST_NULL);
        } else if (primitive != null) {
            ClassType box = primitive.box();
            member(Opcode.INVOKESTATIC, box.name(), "valueOf", "(" + type + ")" + box.descriptor());
        }
    }

    /** Turns an {@code Object} into this type: casts it, unboxes it, or for {@code void} drops it. */
    public void unbox(String type) {
        Primitive primitive = Primitive.of(type.charAt(0));
        if (primitive == Primitive.VOID) {
            op(Opcode.POP);
        } else if (primitive != null) {
            String box = primitive.box().name();
            type(Opcode.CHECKCAST, box);
            member(Opcode.INVOKEVIRTUAL, box, primitive + "Value", "()" + type);
        } else if (!type.equals(Descriptors.OBJECT)) {
            type(Opcode.CHECKCAST, Descriptors.internalName(type));
        }
    }

    /** Turns a length into an array with elements of this type. */
    public void newArray(String element) {
        if (Descriptors.isReference(element)) {
            type(Opcode.ANEWARRAY, Descriptors.internalName(element));
        } else {
            add(new Instruction.IntOp(Opcode.NEWARRAY, Opcode.T_BOOLEAN + "ZCFDBSIJ".indexOf(element)));
        }
    }

    public void storeElement(String element) {
        op(
                switch (element.charAt(0)) {
                    case 'Z', 'B' -> Opcode.BASTORE;
                    case 'C' -> Opcode.CASTORE;
                    case 'S' -> Opcode.SASTORE;
                    default -> Opcode.IASTORE + opcodeOffset(element);
                });
    }

    /** Typed opcodes come in the order int, long, float, double, reference. */
    private static int opcodeOffset(String type) {
        return switch (type.charAt(0)) {
            case 'J' -> 1;
            case 'F' -> 2;
            case 'D' -> 3;
            case 'L', '[' -> 4;
            default -> 0;
        };
    }
}
