package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.template.Step.Role;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.ConstPool;
import javassist.bytecode.Opcode;

/** Gives each instruction of a template its role. */
final class Steps {
    private static final String CONTEXT = Descriptors.ofClass(Markers.CONTEXT);

    private Steps() {}

    static List<Step> of(String aspect, String descriptor, List<Instruction> instructions) {
        List<Step> steps = new ArrayList<>(instructions.size());
        Step marker = null;
        for (Instruction instruction : instructions) {
            int index = steps.size();
            Step step;
            if (instruction instanceof Instruction.TypeOp cast
                    && cast.opcode() == Opcode.CHECKCAST
                    && (marker != null || cast.name().equals(Markers.BOUND))) {
                if (marker != null) {
                    marker.cast = cast.name();
                }
                step = new Step(index, instruction, Role.ABSORBED, List.of());
            } else {
                step = classify(index, instruction, aspect, Descriptors.result(descriptor));
            }
            if (!(instruction instanceof Instruction.Line)) {
                marker = step.role == Role.MARKER ? step : null;
            }
            steps.add(step);
        }
        return steps;
    }

    private static Step classify(int index, Instruction instruction, String aspect, String result) {
        int opcode = instruction.opcode();
        if (instruction instanceof Instruction.Frame) {
            return new Step(index, instruction, Role.FRAME, List.of());
        } else if (instruction instanceof Instruction.Local local) {
            return local.isStore()
                    ? new Step(index, instruction, Role.STORE, List.of(local.size() == 2 ? "J" : Descriptors.OBJECT))
                    : new Step(index, instruction, Role.LOAD, List.of());
        } else if (opcode == Opcode.POP) {
            return new Step(index, instruction, Role.POP, List.of(Descriptors.OBJECT));
        } else if (opcode >= Opcode.IRETURN && opcode <= Opcode.RETURN) {
            return new Step(index, instruction, Role.RETURN, opcode == Opcode.RETURN ? List.of() : List.of(result));
        } else if (instruction instanceof Instruction.MemberOp call && opcode == Opcode.INVOKESTATIC) {
            if (call.owner().equals(Markers.BOUND)) {
                return new Step(index, instruction, Role.BIND, List.of(CONTEXT));
            } else if (call.owner().equals(Markers.ROUNDS)) {
                return new Step(index, instruction, Role.ROUND, List.of());
            } else if (call.owner().equals(aspect) && Markers.marker(call.name()) != null) {
                List<String> operands = Descriptors.parameters(call.descriptor());
                operands.set(0, Descriptors.OBJECT);
                return new Step(index, instruction, Role.MARKER, operands);
            }
        } else if (instruction instanceof Instruction.Indy indy) {
            PoolConstant.Handle body = indy.lambdaBody();
            List<String> captured = Descriptors.parameters(indy.descriptor());
            // A serialisable lambda stays as it was compiled, since the compiler's code reads it back.
            if (body != null
                    && !indy.isSerialisable()
                    && body.kind() == ConstPool.REF_invokeStatic
                    && body.owner().equals(aspect)
                    && captured.contains(CONTEXT)) {
                return new Step(index, instruction, Role.LAMBDA, captured);
            }
        }
        return new Step(index, instruction, Role.PLAIN, List.of());
    }
}
