package io.morphweave.weaver.internal.seal;

import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Frame;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.Instruction.Plain;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Replaces {@code new}, {@code dup} and the constructor's call with the call of a factory. */
final class Creations {
    private final List<Instruction> code;
    private final Map<Integer, List<Instruction>> edits = new HashMap<>();
    private final Set<Label> dropped = new HashSet<>();
    private final Set<Label> nulled = new HashSet<>();

    /** A {@code new} whose constructor call is still to come; frames know it by its label. */
    private record Pending(int index, @Nullable Label label) {}

    private Creations(List<Instruction> code) {
        this.code = code;
    }

    static boolean isConstructor(MemberOp use) {
        return use.name().equals("<init>");
    }

    /** Takes the code of a static method, where a compiler nests each {@code new} with its constructor's call. */
    static List<Instruction> useFactories(List<Instruction> code, Visibility visibility, Accessors accessors) {
        Creations creations = new Creations(code);
        Deque<Pending> pending = new ArrayDeque<>();
        Label label = null;
        for (int i = 0; i < code.size(); i++) {
            Instruction instruction = code.get(i);
            if (instruction instanceof Label here) {
                label = here;
            } else if (instruction.opcode() != Instruction.NONE) {
                if (instruction.opcode() == Opcode.NEW) {
                    pending.push(new Pending(i, label));
                } else if (instruction instanceof MemberOp use && isConstructor(use)) {
                    Pending creation = pending.pop();
                    if (!visibility.isPublic(use) || creations.isSetAside(creation, i)) {
                        creations.replace(creation, i, accessors.callFor(use));
                    }
                }
                label = null;
            }
        }
        return creations.edited();
    }

    private void replace(Pending creation, int constructorCall, MemberOp factory) {
        int next = creation.index() + 1;
        while (code.get(next).opcode() == Instruction.NONE) {
            next++;
        }
        // ecj leaves out the dup where the object is not used.
        boolean isUsed = code.get(next).opcode() == Opcode.DUP;
        Label label = creation.label();
        if (isSetAside(creation, constructorCall)) {
            // The stores and loads stay, and move a null that is dropped from under the result.
            if (label != null) {
                nulled.add(label);
            }
            edits.put(creation.index(), List.of(new Plain(Opcode.ACONST_NULL)));
            edits.put(
                    constructorCall,
                    isUsed
                            ? List.of(factory, new Plain(Opcode.DUP_X2), new Plain(Opcode.POP), new Plain(Opcode.POP2))
                            : List.of(factory, new Plain(Opcode.POP2)));
            return;
        }
        if (label != null) {
            dropped.add(label);
        }
        edits.put(creation.index(), List.of());
        if (isUsed) {
            edits.put(next, List.of());
        }
        edits.put(constructorCall, isUsed ? List.of(factory) : List.of(factory, new Plain(Opcode.POP)));
    }

    /**
     * A {@code try} in a switch expression among the arguments empties the stack into locals. ecj's
     * frames then call the object initialised, which verifies only once a factory makes it.
     */
    private boolean isSetAside(Pending creation, int constructorCall) {
        Label label = creation.label();
        return code.subList(creation.index(), constructorCall).stream()
                .anyMatch(instruction -> instruction instanceof Frame frame
                        && (label == null || !frame.stack().contains(FrameType.uninitialized(label))));
    }

    private List<Instruction> edited() {
        List<Instruction> result = new ArrayList<>(code.size());
        for (int i = 0; i < code.size(); i++) {
            if (code.get(i) instanceof Frame frame) {
                result.add(new Frame(edited(frame.locals()), edited(frame.stack())));
            } else {
                result.addAll(edits.getOrDefault(i, List.of(code.get(i))));
            }
        }
        return result;
    }

    private List<FrameType> edited(List<FrameType> types) {
        return types.stream()
                .filter(type -> !dropped.contains(type.creation()))
                .map(type -> nulled.contains(type.creation()) ? FrameType.NULL : type)
                .toList();
    }
}
