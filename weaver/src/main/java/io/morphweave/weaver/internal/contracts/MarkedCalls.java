package io.morphweave.weaver.internal.contracts;

import io.morphweave.runtime.internal.ContractCalls;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.Arity;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.MemberUses;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.bytecode.StackEffect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javassist.bytecode.ConstPool;
import javassist.bytecode.Opcode;

/** Turns each call with a marked argument into a call site of {@link ContractCalls}. */
public final class MarkedCalls {
    private static final PoolConstant.Handle BOOTSTRAP = new PoolConstant.Handle(
            ConstPool.REF_invokeStatic,
            "io/morphweave/runtime/internal/ContractCalls",
            "bootstrap",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                    + "Ljava/lang/invoke/MethodHandle;Ljava/lang/String;Ljava/lang/String;)Ljava/lang/invoke/CallSite;",
            false);

    /** @param height that of the operand stack below the argument */
    private record Mark(int height, String method, String contract, String open) {}

    private final String className;
    private final Universe universe;

    MarkedCalls(String className, Universe universe) {
        this.className = className;
        this.universe = universe;
    }

    /** The call that such a site stands for, which is what advice matches. Any other instruction is its own. */
    public static Instruction asWritten(Instruction instruction) {
        return instruction instanceof Instruction.Indy indy
                        && indy.bootstrap().method().owner().equals(BOOTSTRAP.owner())
                ? MemberUses.in(new Body(List.of(indy), List.of(), List.of())).get(0)
                : instruction;
    }

    Body link(Body body) {
        List<Instruction> code = new ArrayList<>();
        Deque<Mark> marks = new ArrayDeque<>();
        int height = 0;
        for (Instruction instruction : body.instructions()) {
            height = instruction instanceof Instruction.Frame frame
                    ? frame.stack().stream().mapToInt(FrameType::size).sum()
                    : height + StackEffect.growth(instruction);
            Instruction linked = instruction;
            if (instruction.opcode() != Instruction.NONE && instruction.opcode() != Opcode.CHECKCAST) {
                int kept = height - StackEffect.pushed(instruction);
                while (!marks.isEmpty() && marks.peek().height() >= kept) {
                    linked = link(linked, marks.pop());
                }
            }
            if (instruction instanceof MemberOp call
                    && call.owner().equals(Prologue.MARKS)
                    && !call.descriptor().endsWith(")V")) {
                String[] words = Prologue.takeText(code).split(" ", -1);
                marks.push(new Mark(height - StackEffect.pushed(call), words[0], words[1], words[2]));
                // A frame may lie on either side.
                code.add(new Instruction.Plain(Opcode.NOP));
            } else {
                code.add(linked);
            }
        }
        return new Body(code, body.handlers(), body.variables());
    }

    /** What takes the argument may also be an accessor, or a store that sets it aside; then the call stays ordinary. */
    private Instruction link(Instruction taker, Mark mark) {
        if (!(taker instanceof MemberOp call) || call.isField() || !call.name().equals(mark.method())) {
            return taker;
        }
        String descriptor = call.asStatic(call.opcode() == Opcode.INVOKESPECIAL ? className : call.owner());
        if (Descriptors.parameterSize(descriptor) > Arity.OF_RELAYING_SITE
                || !Descriptors.parameters(descriptor).stream().allMatch(this::isAccessible)
                || !isAccessible(Descriptors.result(descriptor))) {
            return taker;
        }
        int kind = switch (call.opcode()) {
            case Opcode.INVOKESTATIC -> ConstPool.REF_invokeStatic;
            case Opcode.INVOKESPECIAL -> ConstPool.REF_invokeSpecial;
            case Opcode.INVOKEINTERFACE -> ConstPool.REF_invokeInterface;
            default -> ConstPool.REF_invokeVirtual;
        };
        return new Instruction.Indy(
                call.name(),
                descriptor,
                new PoolConstant.Bootstrap(
                        BOOTSTRAP,
                        List.of(
                                new PoolConstant.Handle(
                                        kind, call.owner(), call.name(), call.descriptor(), call.isInterface()),
                                new PoolConstant.Literal(mark.contract()),
                                new PoolConstant.Literal(mark.open()))));
    }

    /** Unlike a call, a call site needs access to each class in its descriptor. */
    private boolean isAccessible(String type) {
        String element = Descriptors.isReference(type) ? Descriptors.elementClass(type) : null;
        if (element == null || ClassDef.packageOf(element).equals(ClassDef.packageOf(className))) {
            return true;
        }
        ClassDef definition = universe.find(element);
        return definition != null && definition.is(Flags.PUBLIC);
    }
}
