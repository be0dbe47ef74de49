package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.StackEffect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javassist.bytecode.Opcode;

/** The descriptors that the verifier gives the locals and the stack, slot by slot, as it runs through a method. */
final class TypeState {
    /** Stands for a primitive, null, or a constant: for none of them does the verifier load a class of the program. */
    static final String OTHER = "";

    private final List<String> locals = new ArrayList<>();
    private final List<String> stack = new ArrayList<>();

    static String of(FrameType type) {
        return type.tag() == FrameType.OBJECT_TAG ? Descriptors.ofClass(type.name()) : OTHER;
    }

    String local(int slot) {
        return slot < locals.size() ? locals.get(slot) : OTHER;
    }

    /** The type under so many slots of the stack. */
    String under(int slots) {
        return stack.get(stack.size() - 1 - slots);
    }

    void advance(Instruction instruction) {
        int opcode = instruction.opcode();
        if (instruction instanceof Instruction.Frame frame) {
            locals.clear();
            frame.locals().forEach(type -> locals.add(of(type)));
            stack.clear();
            frame.stack().forEach(type -> stack.addAll(Collections.nCopies(type.size(), of(type))));
        } else if (opcode >= Opcode.DUP && opcode <= Opcode.DUP2_X2) {
            int copied = StackEffect.growth(instruction);
            int passed = StackEffect.pushed(instruction) - copied;
            stack.addAll(stack.size() - passed, List.copyOf(stack.subList(stack.size() - copied, stack.size())));
        } else if (opcode == Opcode.SWAP) {
            Collections.swap(stack, stack.size() - 1, stack.size() - 2);
        } else if (opcode != Instruction.NONE) {
            if (instruction instanceof Instruction.Local local && local.isStore()) {
                while (locals.size() <= local.slot()) {
                    locals.add(OTHER);
                }
                locals.set(local.slot(), under(0));
            }
            String result = resultOf(instruction);
            int pushed = StackEffect.pushed(instruction);
            stack.subList(stack.size() + StackEffect.growth(instruction) - pushed, stack.size())
                    .clear();
            stack.addAll(Collections.nCopies(pushed, result));
        }
    }

    private String resultOf(Instruction instruction) {
        String type = OTHER;
        if (instruction instanceof Instruction.Local local) {
            type = local.opcode() == Opcode.ALOAD ? local(local.slot()) : OTHER;
        } else if (instruction instanceof Instruction.MemberOp use) {
            type = use.isField() ? use.descriptor() : Descriptors.result(use.descriptor());
        } else if (instruction instanceof Instruction.Indy indy) {
            type = Descriptors.result(indy.descriptor());
        } else if (instruction instanceof Instruction.TypeOp op && op.opcode() != Opcode.INSTANCEOF) {
            type = (op.opcode() == Opcode.ANEWARRAY ? "[" : "") + Descriptors.ofClass(op.name());
        } else if (instruction instanceof Instruction.MultiArray array) {
            type = array.descriptor();
        } else if (instruction.opcode() == Opcode.AALOAD && under(1).startsWith("[")) {
            type = under(1).substring(1);
        }
        return !type.isEmpty() && Descriptors.isReference(type) ? type : OTHER;
    }
}
