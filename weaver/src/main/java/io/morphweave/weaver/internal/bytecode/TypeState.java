package io.morphweave.weaver.internal.bytecode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/** The types that each local and each slot of the stack may have at one place in a method. */
public record TypeState(List<Set<FrameType>> locals, List<Set<FrameType>> stack) {
    private static final Set<FrameType> UNUSABLE = Set.of(FrameType.TOP);

    static TypeState empty(int locals) {
        return new TypeState(new ArrayList<>(Collections.nCopies(locals, UNUSABLE)), new ArrayList<>());
    }

    /** The state that a frame describes, in a method with so many locals. */
    public static TypeState of(Instruction.Frame frame, int locals) {
        TypeState state = empty(Math.max(locals, frame.locals().size()));
        for (int slot = 0; slot < frame.locals().size(); slot++) {
            state.locals.set(slot, Set.of(frame.locals().get(slot)));
        }
        for (FrameType type : frame.stack()) {
            state.stack.add(Set.of(type));
            state.stack.addAll(Collections.nCopies(type.size() - 1, UNUSABLE));
        }
        return state;
    }

    TypeState copy() {
        return new TypeState(new ArrayList<>(locals), new ArrayList<>(stack));
    }

    /** Adds the types of another path to this place, and says whether any is new. */
    boolean absorb(TypeState other) {
        boolean hasNewLocals = absorb(locals, other.locals);
        return absorb(stack, other.stack) || hasNewLocals;
    }

    private static boolean absorb(List<Set<FrameType>> slots, List<Set<FrameType>> others) {
        boolean hasGrown = false;
        for (int i = 0; i < slots.size(); i++) {
            if (!slots.get(i).containsAll(others.get(i))) {
                Set<FrameType> both = new HashSet<>(slots.get(i));
                both.addAll(others.get(i));
                slots.set(i, both);
                hasGrown = true;
            }
        }
        return hasGrown;
    }

    Instruction.Frame toFrame(Joins joins) {
        List<FrameType> slots = new ArrayList<>();
        for (Set<FrameType> local : locals) {
            slots.add(joins.of(local));
        }
        List<FrameType> values = new ArrayList<>();
        for (int slot = 0;
                slot < stack.size();
                slot += values.get(values.size() - 1).size()) {
            values.add(joins.of(stack.get(slot)));
        }
        return new Instruction.Frame(slots, values);
    }

    /**
     * Moves on to the state after the instruction.
     *
     * @param place the label just before the instruction, if it is a {@code new}
     */
    public void execute(Instruction instruction, Instruction.Label place, Joins joins) {
        int opcode = instruction.opcode();
        int pushed = StackEffect.pushed(instruction);
        List<Set<FrameType>> top = stack.subList(stack.size() + StackEffect.growth(instruction) - pushed, stack.size());
        List<Set<FrameType>> taken = new ArrayList<>(top);
        top.clear();
        if (instruction instanceof Instruction.Local local) {
            move(local, taken);
        } else if (opcode >= Opcode.DUP && opcode <= Opcode.SWAP) {
            // Each of these puts its top slots first, and then the slots that it took, as far as there is room.
            int copied = opcode == Opcode.SWAP ? 1 : pushed - taken.size();
            stack.addAll(taken.subList(taken.size() - copied, taken.size()));
            stack.addAll(taken.subList(0, pushed - copied));
        } else if (opcode == Opcode.AALOAD) {
            stack.add(Joins.elementsOf(taken.get(0)));
        } else if (opcode == Opcode.ACONST_NULL || opcode == Opcode.NEW) {
            stack.add(Set.of(opcode == Opcode.NEW ? FrameType.uninitialized(place) : FrameType.NULL));
        } else if (pushed > 0) {
            stack.add(Set.of(FrameType.of(resultOf(instruction))));
            stack.addAll(Collections.nCopies(pushed - 1, UNUSABLE));
        }
        if (instruction instanceof Instruction.MemberOp member) {
            use(member, taken, joins);
        } else if (opcode == Opcode.ATHROW) {
            joins.use(taken.get(0), "Ljava/lang/Throwable;");
        }
    }

    private void move(Instruction.Local local, List<Set<FrameType>> taken) {
        int slot = local.slot();
        if (!local.isStore()) {
            stack.addAll(locals.subList(slot, slot + local.size()));
            return;
        }
        if (slot > 0 && locals.get(slot - 1).iterator().next().size() == 2) {
            locals.set(slot - 1, UNUSABLE);
        }
        Collections.copy(locals.subList(slot, slot + taken.size()), taken);
    }

    private void use(Instruction.MemberOp member, List<Set<FrameType>> operands, Joins joins) {
        int slot = 0;
        for (String parameter : Descriptors.parameters(member.asStatic(member.owner()))) {
            joins.use(operands.get(slot), parameter);
            slot += Descriptors.size(parameter);
        }
        if (member.name().equals(MethodInfo.nameInit)) {
            Set<FrameType> made = Set.of(FrameType.object(member.owner()));
            Collections.replaceAll(locals, operands.get(0), made);
            Collections.replaceAll(stack, operands.get(0), made);
        }
    }

    private static String resultOf(Instruction instruction) {
        int opcode = instruction.opcode();
        if (instruction instanceof Instruction.MemberOp member) {
            return member.isField() ? member.descriptor() : Descriptors.result(member.descriptor());
        } else if (instruction instanceof Instruction.Ldc ldc) {
            return ldc.constant().type();
        } else if (instruction instanceof Instruction.MultiArray array) {
            return array.descriptor();
        } else if (instruction instanceof Instruction.TypeOp type && opcode != Opcode.INSTANCEOF) {
            return (opcode == Opcode.ANEWARRAY ? "[" : "") + Descriptors.ofClass(type.name());
        } else if (instruction instanceof Instruction.IntOp array && opcode == Opcode.NEWARRAY) {
            return "[" + "ZCFDBSIJ".charAt(array.operand() - Opcode.T_BOOLEAN);
        }
        return String.valueOf(primitiveOf(opcode));
    }

    private static char primitiveOf(int opcode) {
        if (opcode >= Opcode.LCONST_0 && opcode <= Opcode.DCONST_1) {
            return "JJFFFDD".charAt(opcode - Opcode.LCONST_0);
        } else if (opcode >= Opcode.IALOAD && opcode <= Opcode.DALOAD) {
            return "IJFD".charAt(opcode - Opcode.IALOAD);
        } else if (opcode >= Opcode.IADD && opcode <= Opcode.DNEG) {
            return "IJFD".charAt((opcode - Opcode.IADD) % 4);
        } else if (opcode >= Opcode.ISHL && opcode <= Opcode.LXOR) {
            return "IJ".charAt((opcode - Opcode.ISHL) % 2);
        } else if (opcode >= Opcode.I2L && opcode <= Opcode.D2F) {
            return "JFDIFDIJDIJF".charAt(opcode - Opcode.I2L);
        }
        return 'I';
    }
}
