package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Frame;
import io.morphweave.weaver.internal.bytecode.Instruction.Jump;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import io.morphweave.weaver.internal.bytecode.StackEffect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * Unrolls the loops of a template for one match. It follows the code from its entry and copies each stretch once for
 * each round that reaches it. So jumps of every kind, handlers and inlined {@code finally} blocks need no case of
 * their own, and a loop without a match leaves no code.
 */
final class Unroller {
    /** Few of a template's instructions vanish in a copy, so this many can't fit a method. */
    private static final int MAX_INSTRUCTIONS = 3 * 0xFFFF;
    /** A loop's marker follows a null receiver, the context and their pairing. */
    private static final int START_OPERANDS = 3;

    /**
     * An instruction of the copy.
     *
     * @param origin its index in the template
     */
    record Copy(Instruction instruction, int origin, Lap lap) {}

    private record Stretch(int start, Lap lap, List<Copy> code) {}

    private final Attempt attempt;
    private final LoopLayout layout;
    private final List<Instruction> instructions;
    private final Set<Label> reached = new HashSet<>();
    private final Deque<Stretch> pending = new ArrayDeque<>();

    private Unroller(Attempt attempt, LoopLayout layout) {
        this.attempt = attempt;
        this.layout = layout;
        this.instructions = layout.body().instructions();
    }

    /** @param round the one in which the method is entered, if it is a lambda's */
    static List<Copy> unroll(Attempt attempt, LoopLayout layout, @Nullable Round round) {
        return new Unroller(attempt, layout).from(new Lap(round));
    }

    private List<Copy> from(Lap entry) {
        Map<int[], List<Copy>> stretches = new TreeMap<>(Arrays::compare);
        pending.add(new Stretch(0, entry, new ArrayList<>()));
        int size = 0;
        while (!pending.isEmpty()) {
            Stretch stretch = pending.remove();
            copy(stretch);
            stretches.put(stretch.lap().order(stretch.start()), stretch.code());
            for (Copy copy : stretch.code()) {
                int opcode = copy.instruction().opcode();
                size += opcode == Instruction.NONE || opcode == Opcode.GOTO ? 0 : 1;
            }
            if (size > MAX_INSTRUCTIONS) {
                throw new DiagnosticException(
                        Code.TOO_LARGE,
                        "its unrolled loops would need more than the 65535 bytes of code that the JVM allows");
            }
        }
        List<Copy> all = new ArrayList<>();
        for (List<Copy> code : stretches.values()) {
            if (!all.isEmpty()
                    && all.get(all.size() - 1).instruction() instanceof Jump jump
                    && jump.opcode() == Opcode.GOTO
                    && jump.target().equals(code.get(0).instruction())) {
                all.remove(all.size() - 1);
            }
            all.addAll(code);
        }
        return all;
    }

    private void copy(Stretch stretch) {
        List<Copy> code = stretch.code();
        Lap lap = stretch.lap();
        int at = stretch.start();
        if (reached.contains(lap.label(at))) {
            code.add(new Copy(lap.label(at), at, lap));
            code.add(new Copy(frame((Frame) instructions.get(at), lap), at, lap));
            at++;
        }
        while (true) {
            Instruction instruction = instructions.get(at);
            LoopLayout.Extent loop = layout.loopAt(at);
            if (loop != null) {
                drop(START_OPERANDS, code);
                lap = lap.enter(loop, attempt);
                at = layout.after(at);
            } else if (instruction instanceof Frame) {
                add(new Jump(Opcode.GOTO, reach(at, lap)), at, lap, code);
                return;
            } else if (instruction instanceof Instruction.MemberOp call
                    && call.owner().equals(Markers.ROUNDS)) {
                drop(1, code);
                if (call.name().equals(Markers.CURRENT.name())) {
                    add(Markers.CURRENT, at, lap, code);
                } else {
                    Lap next = call.name().equals(Markers.ADVANCE) ? lap.next() : lap;
                    at = layout.after(at);
                    lap = next == null ? lap.leave() : next;
                    if (instructions.get(at) instanceof Jump test && (test.opcode() == Opcode.IFNE) == (next != null)) {
                        add(new Jump(Opcode.GOTO, reach(test.target(), lap)), at, lap, code);
                        return;
                    }
                }
            } else if (instruction.opcode() != Instruction.NONE) {
                add(retarget(instruction, lap), at, lap, code);
                if (!StackEffect.fallsThrough(instruction)) {
                    return;
                }
            }
            at++;
        }
    }

    private void add(Instruction instruction, int at, Lap lap, List<Copy> code) {
        if (instruction.opcode() == Opcode.NEW) {
            code.add(new Copy(lap.label(at), at, lap));
        }
        code.add(new Copy(instruction, at, lap));
        for (Body.Handler handler : layout.body().handlers()) {
            if (layout.covers(handler.start(), handler.end(), at)) {
                reach(handler.target(), lap);
            }
        }
    }

    private Instruction retarget(Instruction instruction, Lap lap) {
        if (instruction instanceof Jump jump) {
            return new Jump(jump.opcode(), reach(jump.target(), lap));
        }
        if (instruction instanceof Instruction.Switch choice) {
            List<Label> targets = new ArrayList<>();
            for (Label target : choice.targets()) {
                targets.add(reach(target, lap));
            }
            return new Instruction.Switch(choice.opcode(), choice.keys(), targets, reach(choice.fallback(), lap));
        }
        return instruction;
    }

    private Label reach(Label target, Lap from) {
        return reach(layout.stretchAt(target), from);
    }

    private Label reach(int start, Lap from) {
        Lap lap = from.at(start);
        Label label = lap.label(start);
        if (reached.add(label)) {
            pending.add(new Stretch(start, lap, new ArrayList<>()));
        }
        return label;
    }

    private Frame frame(Frame frame, Lap lap) {
        return new Frame(types(frame.locals(), lap), types(frame.stack(), lap));
    }

    private List<FrameType> types(List<FrameType> original, Lap lap) {
        List<FrameType> types = new ArrayList<>(original.size());
        for (FrameType type : original) {
            Label creation = type.creation();
            if (creation != null) {
                int at = layout.after(layout.position(creation));
                types.add(FrameType.uninitialized(lap.at(at).label(at)));
            } else {
                types.add(type.name().equals(Markers.ROUNDS) ? FrameType.TOP : type);
            }
        }
        return types;
    }

    private static void drop(int count, List<Copy> code) {
        code.subList(code.size() - count, code.size()).clear();
    }
}
