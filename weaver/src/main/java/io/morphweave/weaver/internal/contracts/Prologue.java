package io.morphweave.weaver.internal.contracts;

import io.morphweave.runtime.internal.contracts.Marks;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * A method's code, cut where the front end marked the checks of its parameters.
 *
 * @param before a constructor's call of another, and its field initialisers
 * @param checks by the index of the parameter
 * @param contract the hash of the predicates; empty if every call must run the checks
 */
record Prologue(
        Body whole,
        List<Instruction> before,
        Map<Integer, List<Instruction>> checks,
        List<Instruction> guards,
        List<Instruction> rest,
        String contract) {
    static final String MARKS = Marks.class.getName().replace('.', '/');

    /** Null if the code has no prologue. */
    static @Nullable Prologue of(Body body) {
        List<Instruction> before = new ArrayList<>();
        Map<Integer, List<Instruction>> checks = new TreeMap<>();
        List<Instruction> guards = new ArrayList<>();
        List<Instruction> rest = new ArrayList<>();
        List<Instruction> part = before;
        String contract = null;
        Instruction line = null;
        for (Instruction instruction : body.instructions()) {
            line = instruction instanceof Instruction.Line ? instruction : line;
            if (isMark(instruction, "part")) {
                String which = takeText(part);
                // The mark's place stays filled, so that no two frames meet.
                part.add(new Instruction.Plain(Opcode.NOP));
                if (which.startsWith(Marks.END)) {
                    contract = which.substring(Marks.END.length());
                    part = rest;
                } else {
                    part = which.equals(Marks.GUARDS)
                            ? guards
                            : checks.computeIfAbsent(Integer.valueOf(which), index -> new ArrayList<>());
                }
                part.add(Objects.requireNonNull(line));
            } else if (isMark(instruction, "rebind")) {
                rebind(part, body);
            } else {
                part.add(instruction);
            }
        }
        return contract == null ? null : new Prologue(body, before, checks, guards, rest, contract);
    }

    static boolean isMark(Instruction instruction, String name) {
        return instruction instanceof Instruction.MemberOp call
                && call.owner().equals(MARKS)
                && call.name().equals(name);
    }

    /** Removes the constant that the code has just pushed. */
    static String takeText(List<Instruction> code) {
        return (String) ((PoolConstant.Literal) ((Instruction.Ldc) takeLast(code)).constant()).value();
    }

    List<Instruction> allChecks() {
        return checks.values().stream().flatMap(List::stream).toList();
    }

    /** Some of the code as a method of its own, with the same parameters. */
    Body bodyOf(List<Instruction> code, int parameterSlots) {
        Label start = new Label();
        Label end = new Label();
        List<Instruction> all = new ArrayList<>(code);
        all.add(0, start);
        all.add(end);
        Set<Instruction> labels =
                new HashSet<>(code.stream().filter(Label.class::isInstance).toList());
        List<Body.Variable> variables = new ArrayList<>();
        for (Body.Variable each : whole.variables()) {
            if (each.slot() < parameterSlots) {
                variables.add(
                        new Body.Variable(each.name(), each.descriptor(), each.signature(), start, end, each.slot()));
            } else if (labels.contains(each.start()) && labels.contains(each.end())) {
                variables.add(each);
            }
        }
        List<Body.Handler> handlers = new ArrayList<>(whole.handlers());
        handlers.removeIf(handler -> !labels.contains(handler.target()));
        return new Body(all, handlers, variables);
    }

    private static void rebind(List<Instruction> code, Body body) {
        int slot = ((Instruction.Local) takeLast(code)).slot();
        String type = body.variables().stream()
                .filter(variable -> variable.slot() == slot)
                .findFirst()
                .orElseThrow()
                .descriptor();
        code.add(new Instruction.TypeOp(Opcode.CHECKCAST, Descriptors.internalName(type)));
        code.add(new Instruction.Local(Opcode.ASTORE, slot));
    }

    private static Instruction takeLast(List<Instruction> code) {
        int at = code.size() - 1;
        while (code.get(at).opcode() == Instruction.NONE) {
            at--;
        }
        return code.remove(at);
    }
}
