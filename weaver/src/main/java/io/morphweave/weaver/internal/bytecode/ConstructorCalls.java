package io.morphweave.weaver.internal.bytecode;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/**
 * Finds a constructor's {@code this(...)} and {@code super(...)} by following the new object from the entry. Pairing
 * calls with {@code new}s would not do: Kotlin drops the call when an argument throws, and Groovy has one on each branch.
 */
public final class ConstructorCalls {
    /** Which locals and which slots of the stack hold the new object before an instruction. */
    private record State(int index, BitSet locals, BitSet stack, int height) {}

    private final Body body;
    private final ControlFlow flow;
    private final Deque<State> pending = new ArrayDeque<>();
    private final BitSet calls = new BitSet();

    private ConstructorCalls(Body body) {
        this.body = body;
        this.flow = new ControlFlow(body);
    }

    /** Their indexes among the constructor's instructions. */
    public static BitSet in(Body constructor) {
        ConstructorCalls search = new ConstructorCalls(constructor);
        BitSet locals = new BitSet();
        locals.set(0);
        search.pending.add(new State(0, locals, new BitSet(), 0));
        // Code that verifies uses the object only where all paths agree on it, so one path is enough.
        BitSet seen = new BitSet();
        for (State state = search.pending.poll(); state != null; state = search.pending.poll()) {
            if (!seen.get(state.index())) {
                seen.set(state.index());
                search.step(state);
            }
        }
        return search.calls;
    }

    private void step(State before) {
        int index = before.index();
        Instruction instruction = body.instructions().get(index);
        for (Body.Handler handler : flow.handlersOf(index)) {
            pending.add(new State(flow.placeOf(handler.target()), before.locals(), new BitSet(), 1));
        }
        int height = before.height() + StackEffect.growth(instruction);
        if (instruction instanceof Instruction.MemberOp call
                && call.name().equals(MethodInfo.nameInit)
                && before.stack().get(height)) {
            calls.set(index);
            return;
        }
        BitSet stack = stackAfter(instruction, before, height);
        BitSet locals = before.locals();
        if (instruction instanceof Instruction.Local local && local.isStore()) {
            locals = (BitSet) locals.clone();
            locals.set(local.slot(), before.stack().get(height));
        } else if (instruction instanceof Instruction.Jump jump) {
            pending.add(new State(flow.placeOf(jump.target()), locals, stack, height));
        } else if (instruction instanceof Instruction.Switch choice) {
            pending.add(new State(flow.placeOf(choice.fallback()), locals, stack, height));
            for (Instruction.Label target : choice.targets()) {
                pending.add(new State(flow.placeOf(target), locals, stack, height));
            }
        }
        if (StackEffect.fallsThrough(instruction)) {
            // A subroutine has taken its return address off the stack when it comes back.
            pending.add(new State(index + 1, locals, stack, instruction.opcode() == Opcode.JSR ? height - 1 : height));
        }
    }

    private static BitSet stackAfter(Instruction instruction, State before, int height) {
        int opcode = instruction.opcode();
        int base = height - StackEffect.pushed(instruction);
        BitSet stack = before.stack().get(0, base);
        if (instruction instanceof Instruction.Local local && opcode == Opcode.ALOAD) {
            stack.set(base, before.locals().get(local.slot()));
        } else if (opcode >= Opcode.DUP && opcode <= Opcode.SWAP) {
            // Each of these puts its top slots first, and then the slots that it took, as far as there is room.
            int top = opcode == Opcode.SWAP ? 1 : height - before.height();
            for (int slot = base; slot < height; slot++) {
                int from = slot - base < top ? before.height() - top + slot - base : slot - top;
                stack.set(slot, before.stack().get(from));
            }
        }
        return stack;
    }
}
