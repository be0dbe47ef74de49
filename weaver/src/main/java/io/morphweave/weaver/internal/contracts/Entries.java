package io.morphweave.weaver.internal.contracts;

import io.morphweave.runtime.internal.Added;
import io.morphweave.runtime.internal.ContractCalls;
import io.morphweave.runtime.internal.contracts.Marks;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.BodyOverload;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.seal.OpenClass;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.AnnotationsAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import javassist.bytecode.annotation.Annotation;

/**
 * Splits a method with refined parameters. It keeps its checks, for callers in plain Java; its body and a copy of each
 * check become private methods, which {@link ContractCalls} puts together for callers that need fewer.
 */
final class Entries {
    private final OpenClass type;
    private final MethodInfo method;
    private final Prologue prologue;
    private final boolean isStatic;
    private final int slots;

    Entries(OpenClass type, MethodInfo method, Prologue prologue) {
        this.type = type;
        this.method = method;
        this.prologue = prologue;
        this.isStatic = (method.getAccessFlags() & Flags.STATIC) != 0;
        this.slots = Descriptors.parameterSize(method.getDescriptor()) + (isStatic ? 0 : 1);
    }

    void seal() {
        if (method.isConstructor() && !needsObject()) {
            replace(join(List.of(
                    beforeSuper(prologue.allChecks()),
                    beforeSuper(prologue.guards()),
                    prologue.before(),
                    prologue.rest())));
        } else if (prologue.contract().isEmpty()
                || prologue.before().stream().anyMatch(each -> each.opcode() > Opcode.NOP)) {
            replace(join(List.of(prologue.before(), prologue.allChecks(), prologue.guards(), prologue.rest())));
        } else if (method.getName().contains(Marks.STAND_IN)) {
            addChecks(method.getName().substring(method.getName().indexOf(Marks.STAND_IN) + Marks.STAND_IN.length()));
            type.remove(method);
        } else {
            addChecks(method.getName());
            split();
        }
    }

    private void addChecks(String name) {
        String descriptor = Descriptors.method(Descriptors.parameters(method.getDescriptor()), "V");
        prologue.checks()
                .forEach((index, check) -> type.add(
                        flags(),
                        ContractCalls.checkName(name, prologue.contract(), index),
                        descriptor,
                        prologue.bodyOf(join(List.of(check, List.of(new Instruction.Plain(Opcode.RETURN)))), slots)));
    }

    private void split() {
        String name = ContractCalls.bodyName(method.getName(), prologue.contract());
        String descriptor = method.getDescriptor();
        BodyOverload overload = BodyOverload.of(type.name(), type.file().isInterface(), method);
        Body body = prologue.bodyOf(join(List.of(prologue.guards(), prologue.rest())), slots);
        Body adapted = overload.adapt(body);
        Body call;
        if (adapted == null) {
            type.add(overload.flags() | Flags.SYNTHETIC, name, descriptor, body);
            int opcode = isStatic ? Opcode.INVOKESTATIC : Opcode.INVOKESPECIAL;
            call = overload.forwardTo(
                    List.of(new Instruction.MemberOp(opcode, type.name(), name, descriptor, overload.isInterface())));
        } else {
            MethodInfo moved = type.add(overload.flags(), method.getName(), BodyOverload.marked(descriptor), adapted);
            // An earlier weaver knows no such overload, and would advise it too.
            AnnotationsAttribute mark =
                    new AnnotationsAttribute(moved.getConstPool(), AnnotationsAttribute.invisibleTag);
            mark.addAnnotation(new Annotation(Added.class.getName(), moved.getConstPool()));
            moved.addAttribute(mark);
            call = overload.bridge();
            type.add(overload.bridgeFlags(), name, descriptor, call);
        }
        replace(join(List.of(prologue.before(), prologue.allChecks(), call.instructions())));
    }

    /** A constructor's checks come before all else, unless a predicate reads the object. */
    private boolean needsObject() {
        return join(List.of(prologue.allChecks(), prologue.guards())).contains(new Instruction.Local(Opcode.ALOAD, 0));
    }

    private static List<Instruction> beforeSuper(List<Instruction> code) {
        List<Instruction> moved = new ArrayList<>();
        for (Instruction instruction : code) {
            if (instruction instanceof Instruction.Frame frame) {
                List<FrameType> locals = new ArrayList<>(frame.locals());
                locals.set(0, FrameType.UNINITIALIZED_THIS);
                moved.add(new Instruction.Frame(locals, frame.stack()));
            } else {
                moved.add(instruction);
            }
        }
        return moved;
    }

    private int flags() {
        return Flags.PRIVATE | Flags.SYNTHETIC | (method.getAccessFlags() & (Flags.STATIC | Flags.STRICT));
    }

    private void replace(List<Instruction> code) {
        type.replaceCode(method, prologue.bodyOf(code, slots));
    }

    private static List<Instruction> join(List<List<Instruction>> parts) {
        return parts.stream().flatMap(List::stream).toList();
    }
}
