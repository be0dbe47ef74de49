package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.plan.Forwarder;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.template.AddedAnnotations;
import io.morphweave.weaver.internal.template.ForeignCast;
import io.morphweave.weaver.internal.template.Guard;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/** Adds the methods that only pass their arguments on. */
final class Forwarders {
    private static final PoolConstant.Handle BY_NAME = new PoolConstant.Handle(
            ConstPool.REF_invokeStatic,
            "io/morphweave/runtime/internal/Originals",
            "bootstrap",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                    + "Ljava/lang/String;Ljava/lang/String;I)Ljava/lang/invoke/CallSite;",
            false);

    private Forwarders() {}

    /** @param target the class that was planned, whose methods they call */
    static void add(Host host, ClassDef target, List<Forwarder> forwarders) {
        for (Forwarder forwarder : forwarders) {
            String descriptor = forwarder.signature().methodDescriptor();
            MethodInfo present = host.method(forwarder.name(), descriptor);
            if (present != null && (present.getAccessFlags() & forwarder.flags() & Flags.BRIDGE) != 0) {
                // The compiler has written it for another supertype.
                continue;
            }
            MethodInfo method = host.addMethod(
                    forwarder.flags(), forwarder.name(), descriptor, code(host, target, forwarder, descriptor));
            AddedMethods.describe(method, forwarder.signature(), host.universe());
            MethodInfo body = host.method(forwarder.targetName(), forwarder.targetDescriptor());
            // Java code and frameworks know an added method with a hidden name by its forwarder.
            if (forwarder.via() == null && body != null && isSynthetic(body) && !isSynthetic(method)) {
                AddedAnnotations.move(body, method);
            }
        }
    }

    private static boolean isSynthetic(MethodInfo method) {
        return (method.getAccessFlags() & Flags.SYNTHETIC) != 0;
    }

    private static Assembler code(Host host, ClassDef target, Forwarder forwarder, String descriptor) {
        boolean isStatic = (forwarder.flags() & Flags.STATIC) != 0;
        List<String> given = Descriptors.parameters(descriptor);
        List<String> wanted = Descriptors.parameters(forwarder.targetDescriptor());
        boolean byName = false;
        for (int i = 0; i < given.size(); i++) {
            byName |= forwarder.via() == null
                    && needsCast(host, given.get(i), wanted.get(i))
                    && !host.canAccess(wanted.get(i));
        }

        Assembler code = new Assembler();
        int slot = 0;
        if (!isStatic) {
            code.load(Descriptors.OBJECT, slot++);
        }
        for (int i = 0; i < given.size(); i++) {
            code.load(given.get(i), slot);
            slot += Descriptors.size(given.get(i));
            String type = guard(host, forwarder, given.get(i), wanted.get(i), code);
            cast(host, type, byName ? erased(wanted.get(i)) : wanted.get(i), code);
        }
        String result = Descriptors.result(forwarder.targetDescriptor());
        code.add(byName ? callByName(target, forwarder, isStatic) : call(target, forwarder, isStatic));
        String promised = Descriptors.result(descriptor);
        String type = guard(host, forwarder, byName ? erased(result) : result, promised, code);
        if (forwarder.guard() != null
                && needsCast(host, type, promised)
                && Descriptors.isReference(promised)
                && !host.canAccess(promised)) {
            code.box(type);
            ForeignCast.emit(promised, code);
        } else {
            cast(host, type, promised, code);
        }
        code.returnValue(promised);
        return code;
    }

    private static Instruction call(ClassDef target, Forwarder forwarder, boolean isStatic) {
        ClassDef via = forwarder.via();
        ClassDef owner = via == null ? target : via;
        int virtual = owner.isInterface() ? Opcode.INVOKEINTERFACE : Opcode.INVOKEVIRTUAL;
        int opcode = isStatic ? Opcode.INVOKESTATIC : via == null ? virtual : Opcode.INVOKESPECIAL;
        return new Instruction.MemberOp(
                opcode, owner.name(), forwarder.targetName(), forwarder.targetDescriptor(), owner.isInterface());
    }

    /**
     * A method handle may cast to a class that the host can't name. An added method has no advice, so
     * the link to its original is an ordinary call.
     */
    private static Instruction callByName(ClassDef owner, Forwarder forwarder, boolean isStatic) {
        String target = forwarder.targetDescriptor();
        List<String> parameters = new ArrayList<>(isStatic ? List.of() : List.of(Descriptors.OBJECT));
        for (String parameter : Descriptors.parameters(target)) {
            parameters.add(erased(parameter));
        }
        List<PoolConstant> arguments = List.of(
                new PoolConstant.Literal(owner.toString()),
                new PoolConstant.Literal(target),
                new PoolConstant.Literal(isStatic ? 1 : 0));
        return new Instruction.Indy(
                forwarder.targetName(),
                Descriptors.method(parameters, erased(Descriptors.result(target))),
                new PoolConstant.Bootstrap(BY_NAME, arguments));
    }

    private static String guard(Host host, Forwarder forwarder, String from, String to, Assembler code) {
        String position = forwarder.guard();
        return position == null
                ? from
                : new Guard(host.file(), host::canAccess, host.universe(), position).check(from, to, code);
    }

    private static String erased(String type) {
        return Descriptors.isReference(type) ? Descriptors.OBJECT : type;
    }

    private static void cast(Host host, String from, String to, Assembler code) {
        if (needsCast(host, from, to)) {
            code.box(from);
            code.unbox(to);
        }
    }

    private static boolean needsCast(Host host, String from, String to) {
        return !from.equals(to)
                && !(Descriptors.isReference(from)
                        && Descriptors.isReference(to)
                        && host.universe().isSubtype(Types.ofDescriptor(from), Types.ofDescriptor(to)));
    }
}
