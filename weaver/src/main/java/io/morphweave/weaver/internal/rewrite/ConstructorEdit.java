package io.morphweave.weaver.internal.rewrite;

import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.ConstructorCalls;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/** Puts straight-line code before a constructor's {@code this(...)} and its returns, so it needs no new frame. */
final class ConstructorEdit {
    private final Host host;
    private final MethodInfo method;
    private final Body body;
    private final Map<Integer, String> delegations = new TreeMap<>();

    ConstructorEdit(Host host, MethodInfo method, CodeReader reader) {
        this.host = host;
        this.method = method;
        this.body = reader.read(method);
        BitSet calls;
        try {
            calls = ConstructorCalls.in(body);
        } catch (IndexOutOfBoundsException stackOrCodeRunsOut) {
            throw ClassBytes.damaged(host.name());
        }
        for (int i = calls.nextSetBit(0); i >= 0; i = calls.nextSetBit(i + 1)) {
            if (body.instructions().get(i) instanceof Instruction.MemberOp call
                    && call.owner().equals(host.name())) {
                delegations.put(i, call.descriptor());
            }
        }
    }

    String descriptor() {
        return method.getDescriptor();
    }

    /** The descriptors of the constructors that this one calls as {@code this(...)}. */
    Iterable<String> delegates() {
        return delegations.values();
    }

    /**
     * @param flags by a delegate's descriptor, the boolean field to set before it is called
     * @param end the method to call on the object before each return
     */
    void apply(Map<String, String> flags, Instruction.MemberOp end) {
        CodeAttribute before = method.getCodeAttribute();
        int slot = keepsThis() ? 0 : before.getMaxLocals();
        Body edited = new Body(new ArrayList<>(), body.handlers(), body.variables());
        List<Instruction> code = edited.instructions();
        List<Instruction> inserted = new ArrayList<>();
        Instruction self = new Instruction.Local(Opcode.ALOAD, slot);
        if (slot != 0) {
            insert(code, inserted, new Instruction.Local(Opcode.ALOAD, 0), new Instruction.Local(Opcode.ASTORE, slot));
        }
        HandlerGaps gaps = new HandlerGaps();
        for (int i = 0; i < body.instructions().size(); i++) {
            Instruction instruction = body.instructions().get(i);
            String flag = delegations.containsKey(i) ? flags.get(delegations.get(i)) : null;
            if (flag != null) {
                Instruction set = new Instruction.MemberOp(Opcode.PUTFIELD, host.name(), flag, "Z", false);
                insert(code, inserted, self, new Instruction.Plain(Opcode.ICONST_1), set);
            }
            if (instruction.opcode() == Opcode.RETURN) {
                // The constructor has ended, so its own handlers must not catch what the advice throws.
                code.add(gaps.open());
                insert(code, inserted, self, end);
                code.add(instruction);
                code.add(gaps.close());
            } else {
                code.add(
                        slot != 0 && instruction instanceof Instruction.Frame frame
                                ? holding(slot, frame)
                                : instruction);
            }
        }
        int[] handlers = gaps.cutFrom(edited);
        CodeAttribute after = host.encode(edited, method.getName(), descriptor(), method.getAccessFlags());
        // Code without frames does not tell the writer how high its stack is where branches join.
        after.setMaxStack(before.getMaxStack() + 2);
        CodeTypeAnnotations.carryOver(before, after, Initialisers.insertedIndexes(code, inserted), handlers);
        Host.replaceCode(method, after);
    }

    private static void insert(List<Instruction> code, List<Instruction> inserted, Instruction... instructions) {
        code.addAll(List.of(instructions));
        inserted.addAll(List.of(instructions));
    }

    /** An optimiser drops {@code this} from the frames after its last use, and gives its slot to something else. */
    private boolean keepsThis() {
        for (Instruction instruction : body.instructions()) {
            if (instruction instanceof Instruction.Local local && local.isStore() && local.slot() == 0) {
                return false;
            }
            if (instruction instanceof Instruction.Frame frame
                    && (frame.locals().isEmpty() || !frame.locals().get(0).equals(thisIn(frame)))) {
                return false;
            }
        }
        return true;
    }

    private Instruction.Frame holding(int slot, Instruction.Frame frame) {
        List<FrameType> locals = new ArrayList<>(frame.locals());
        while (locals.size() < slot) {
            locals.add(FrameType.TOP);
        }
        locals.add(thisIn(frame));
        return new Instruction.Frame(locals, frame.stack());
    }

    /** Until the object is initialised, the verifier has every frame hold it in some local. */
    private FrameType thisIn(Instruction.Frame frame) {
        return frame.locals().contains(FrameType.UNINITIALIZED_THIS)
                ? FrameType.UNINITIALIZED_THIS
                : FrameType.object(host.name());
    }
}
