package io.morphweave.weaver.internal.bytecode;

import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Gives each {@code jsr} a copy of its subroutine, and drops frames and variables. */
final class Subroutines {
    /** The code that the entry or one {@code jsr} reaches, less what its callers reach themselves. */
    private final class Copy {
        private final @Nullable Copy caller;
        private final Label entry = new Label();
        private final Label back = new Label();
        private final int start;
        private final BitSet own = new BitSet();
        private final Map<Integer, Label> labels = new HashMap<>();

        Copy(@Nullable Copy caller, int start) {
            this.caller = caller;
            this.start = start;
            if (caller != null && caller.ownerOf(start) != null) {
                throw new IllegalArgumentException("a subroutine is also reached otherwise");
            }
            Deque<Integer> pending = new ArrayDeque<>(List.of(start));
            for (Integer index = pending.poll(); index != null; index = pending.poll()) {
                if (ownerOf(index) == null) {
                    own.set(index);
                    pending.addAll(flow.successors(index));
                    for (Body.Handler handler : flow.handlersOf(index)) {
                        pending.add(flow.placeOf(handler.target()));
                    }
                }
            }
        }

        @Nullable
        Copy ownerOf(int index) {
            return own.get(index) ? this : caller == null ? null : caller.ownerOf(index);
        }

        Label at(int index) {
            return Objects.requireNonNull(ownerOf(index)).labels.computeIfAbsent(index, unused -> new Label());
        }

        Label of(Label original) {
            return at(flow.placeOf(original));
        }
    }

    private final List<Instruction> original;
    private final ControlFlow flow;
    private final Body result = Body.empty();
    private final List<Instruction> out = result.instructions();
    private final Deque<Copy> unwritten = new ArrayDeque<>();

    private Subroutines(Body body) {
        original = body.instructions();
        flow = new ControlFlow(body);
    }

    static Body inlined(Body body) {
        Subroutines inliner = new Subroutines(body);
        for (Copy copy = inliner.new Copy(null, 0); copy != null; copy = inliner.unwritten.poll()) {
            inliner.write(copy, body.handlers());
        }
        return inliner.result;
    }

    private void write(Copy copy, List<Body.Handler> handlers) {
        out.add(copy.entry);
        if (copy.own.nextSetBit(0) != copy.start) {
            out.add(new Instruction.Jump(Opcode.GOTO, copy.at(copy.start)));
        }
        Map<Body.Handler, Label> firstCovered = new HashMap<>();
        Map<Body.Handler, Label> pastCovered = new HashMap<>();
        for (int index = copy.own.nextSetBit(0); index >= 0; index = copy.own.nextSetBit(index + 1)) {
            Label past = new Label();
            out.add(copy.at(index));
            write(original.get(index), copy);
            out.add(past);
            if (StackEffect.fallsThrough(original.get(index)) && !copy.own.get(index + 1)) {
                out.add(new Instruction.Jump(Opcode.GOTO, copy.at(index + 1)));
            }
            for (Body.Handler handler : flow.handlersOf(index)) {
                firstCovered.putIfAbsent(handler, copy.at(index));
                pastCovered.put(handler, past);
            }
        }
        for (Body.Handler handler : handlers) {
            Label first = firstCovered.get(handler);
            if (first != null) {
                Label past = Objects.requireNonNull(pastCovered.get(handler));
                result.handlers().add(new Body.Handler(first, past, copy.of(handler.target()), handler.type()));
            }
        }
    }

    private void write(Instruction instruction, Copy copy) {
        if (instruction instanceof Instruction.Jump jump && jump.opcode() == Opcode.JSR) {
            Copy called = new Copy(copy, flow.placeOf(jump.target()));
            unwritten.add(called);
            // In place of the return address.
            out.add(new Instruction.Plain(Opcode.ACONST_NULL));
            out.add(new Instruction.Jump(Opcode.GOTO, called.entry));
            out.add(called.back);
        } else if (instruction instanceof Instruction.Jump jump) {
            out.add(new Instruction.Jump(jump.opcode(), copy.of(jump.target())));
        } else if (instruction instanceof Instruction.Switch choice) {
            List<Label> targets = new ArrayList<>();
            for (Label target : choice.targets()) {
                targets.add(copy.of(target));
            }
            out.add(new Instruction.Switch(choice.opcode(), choice.keys(), targets, copy.of(choice.fallback())));
        } else if (instruction.opcode() == Opcode.RET) {
            out.add(new Instruction.Jump(Opcode.GOTO, copy.back));
        } else if (!(instruction instanceof Label || instruction instanceof Instruction.Frame)) {
            out.add(instruction);
        }
    }
}
