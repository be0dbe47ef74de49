package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.template.Markers.Access;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.ConstPool;
import javassist.bytecode.Opcode;

/**
 * A call or field access: one plain instruction where the host may make it, else one that the
 * runtime links by name.
 *
 * @param receiver the class of the receiver's static type
 */
record MemberCall(Host host, String receiver, Member member, Access access) {
    private static final String BY_NAME =
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                    + "Ljava/lang/String;Ljava/lang/String;I)Ljava/lang/invoke/CallSite;";

    List<String> parameters() {
        if (member.isMethod()) {
            return Descriptors.parameters(member.descriptor());
        }
        return access == Access.SET ? List.of(member.descriptor()) : List.of();
    }

    Action action(List<Shape> arguments, boolean isCautious) {
        String owner = owner();
        String ownerType = owner.equals(host.name()) ? host.descriptor() : Descriptors.ofClass(owner);
        if (!host.canAccess(ownerType)
                || !host.canAccess(member, owner)
                || (isCautious && !host.canAccessAll(parameters()))) {
            return byName("Members", referenceKind(), arguments);
        }
        boolean isInterface = owner.equals(host.name()) ? host.definition().isInterface() : host.isInterface(owner);
        return new Action.Invocation(
                withReceiver(ownerType, arguments),
                result(),
                new Instruction.MemberOp(
                        opcode(isInterface),
                        owner,
                        member.name(),
                        member.descriptor(),
                        isInterface && member.isMethod()));
    }

    /** The method as written in the receiver's run-time class, without its advice. */
    Action original(List<Shape> arguments) {
        return byName("Originals", isStatic() ? 1 : 0, arguments);
    }

    /** The call as {@code super.m} makes it. */
    Action onSuper(List<Shape> arguments) {
        return new Action.Invocation(
                withReceiver(Descriptors.ofClass(host.name()), arguments),
                result(),
                new Instruction.MemberOp(
                        Opcode.INVOKESPECIAL,
                        receiver,
                        member.name(),
                        member.descriptor(),
                        host.isInterface(receiver)));
    }

    /** As a compiler does, names the receiver's class, unless the member is not found or not allowed through it. */
    private String owner() {
        boolean isOwnerNeeded = member.is(Flags.PRIVATE)
                || member.owner().equals(ClassType.OBJECT.name())
                || !host.canAccess(Descriptors.ofClass(receiver))
                || isBehindPrivateMethod();
        return isOwnerNeeded ? member.owner() : receiver;
    }

    /** The JVM searches superclasses before interfaces, and stops at a method that the receiver does not inherit. */
    private boolean isBehindPrivateMethod() {
        Universe universe = host.universe();
        ClassDef named = member.isMethod() && host.isInterface(member.owner()) ? universe.find(receiver) : null;
        if (named == null || named.isInterface()) {
            return false;
        }
        for (ClassType supertype : universe.supertypes(universe.selfType(named))) {
            ClassDef above = universe.find(supertype.name());
            for (Member other : above == null || above.isInterface() ? List.<Member>of() : above.members()) {
                if (other.is(Flags.PRIVATE)
                        && other.name().equals(member.name())
                        && other.descriptor().equals(member.descriptor())) {
                    return true;
                }
            }
        }
        return false;
    }

    private Action byName(String linker, int kind, List<Shape> arguments) {
        List<Shape> erased = new ArrayList<>();
        for (Shape argument : arguments) {
            List<String> types = new ArrayList<>();
            for (String type : argument.types()) {
                types.add(host.nameable(type));
            }
            erased.add(new Shape(argument.kind(), types));
        }
        List<Shape> operands = withReceiver(host.nameable(Descriptors.ofClass(member.owner())), erased);
        String result = host.nameable(result());
        PoolConstant.Bootstrap bootstrap = new PoolConstant.Bootstrap(
                new PoolConstant.Handle(
                        ConstPool.REF_invokeStatic,
                        "io/morphweave/runtime/internal/" + linker,
                        "bootstrap",
                        BY_NAME,
                        false),
                List.of(
                        new PoolConstant.Literal(member.owner().replace('/', '.')),
                        new PoolConstant.Literal(member.descriptor()),
                        new PoolConstant.Literal(kind)));
        return new Action.Invocation(
                operands,
                result,
                new Instruction.Indy(member.name(), Descriptors.method(Shape.flatten(operands), result), bootstrap));
    }

    private List<Shape> withReceiver(String type, List<Shape> arguments) {
        List<Shape> operands = new ArrayList<>(arguments.size() + 1);
        operands.add(isStatic() ? Shape.NOTHING : Shape.of(type));
        operands.addAll(arguments);
        return operands;
    }

    private String result() {
        if (member.isMethod()) {
            return Descriptors.result(member.descriptor());
        }
        return access == Access.SET ? "V" : member.descriptor();
    }

    private int opcode(boolean isInterface) {
        return switch (referenceKind()) {
            case ConstPool.REF_getField -> Opcode.GETFIELD;
            case ConstPool.REF_getStatic -> Opcode.GETSTATIC;
            case ConstPool.REF_putField -> Opcode.PUTFIELD;
            case ConstPool.REF_putStatic -> Opcode.PUTSTATIC;
            case ConstPool.REF_invokeStatic -> Opcode.INVOKESTATIC;
            case ConstPool.REF_invokeSpecial -> Opcode.INVOKESPECIAL;
            default -> isInterface ? Opcode.INVOKEINTERFACE : Opcode.INVOKEVIRTUAL;
        };
    }

    private int referenceKind() {
        if (member.isMethod()) {
            int onInstance = member.is(Flags.PRIVATE) ? ConstPool.REF_invokeSpecial : ConstPool.REF_invokeVirtual;
            return isStatic() ? ConstPool.REF_invokeStatic : onInstance;
        } else if (access == Access.SET) {
            return isStatic() ? ConstPool.REF_putStatic : ConstPool.REF_putField;
        }
        return isStatic() ? ConstPool.REF_getStatic : ConstPool.REF_getField;
    }

    private boolean isStatic() {
        return member.is(Flags.STATIC);
    }
}
