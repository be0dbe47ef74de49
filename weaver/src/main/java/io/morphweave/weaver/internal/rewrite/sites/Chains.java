package io.morphweave.weaver.internal.rewrite.sites;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.MemberReference;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.typesystem.internal.plan.ReferencePlan;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Decides which accesses of one class get advice, and which are forbidden. */
final class Chains {
    private static final String RUNTIME = "io/morphweave/runtime/internal/";

    private final ClassDef host;
    private final Universe universe;
    private final Planner planner;
    private final List<Diagnostic> diagnostics;
    private @Nullable Map<String, Member> forwarders;

    Chains(ClassDef host, Universe universe, Planner planner, List<Diagnostic> diagnostics) {
        this.host = host;
        this.universe = universe;
        this.planner = planner;
        this.diagnostics = diagnostics;
    }

    /** Null if the aspects leave the access alone. */
    @Nullable
    Decision of(Instruction.MemberOp access) {
        ReferencePlan plan = planOf(access);
        if (plan == null) {
            return null;
        }
        boolean isGuarded = !plan.advice().isEmpty() && isGuarded(access, plan.advice());
        return Decision.of(access, isGuarded ? host.name() : access.owner(), plan, hasTwin(access));
    }

    /** A method reference is advised as the call in the equivalent lambda would be. */
    @Nullable
    Decision of(Instruction.Indy indy) {
        PoolConstant.Handle target = indy.lambdaBody();
        Instruction.MemberOp call = target == null ? null : MethodReferences.callOf(target);
        if (call == null || call.isStatic()) {
            return call == null ? null : of(call);
        }
        String receiver = MethodReferences.receiver(indy);
        if (receiver == null) {
            return null;
        }
        Instruction.MemberOp access = through(receiver, call);
        ReferencePlan plan = planOf(access);
        return plan == null ? null : Decision.of(access, receiver, plan, false);
    }

    /** What is left of the chain in this method: a call through a compiler's forwarder may have had its advice. */
    @Nullable
    Chain in(MethodInfo method, @Nullable Chain chain) {
        if (forwarders == null) {
            forwarders = new HashMap<>();
            for (Member member : host.members()) {
                if (member.forwarding() != null) {
                    forwarders.put(member.name() + member.descriptor(), member);
                }
            }
        }
        Member forwarder = forwarders.isEmpty() ? null : forwarders.get(method.getName() + method.getDescriptor());
        return chain == null || forwarder == null || chain.access().isField()
                ? chain
                : chain.inForwarder(planner.forwarders()
                        .inside(host, forwarder, chain.access().name(), chain.advice()));
    }

    /** Before version 18, javac names the declaring class in a reference, though never in a call. */
    private Instruction.MemberOp through(String receiver, Instruction.MemberOp call) {
        boolean isFixed = receiver.equals(call.owner())
                || call.opcode() == Opcode.INVOKESPECIAL
                || call.owner().equals(ClassType.OBJECT.name())
                || !planner.mayAdviseCall(call.name());
        ClassDef named = isFixed ? null : universe.find(receiver);
        if (named == null
                || universe.members(universe.selfType(named), Member.Kind.METHOD).stream()
                        .noneMatch(member -> member.name().equals(call.name()))
                || declaresPrivate(universe.find(call.owner()), call)) {
            return call;
        }
        return new Instruction.MemberOp(
                named.isInterface() ? Opcode.INVOKEINTERFACE : Opcode.INVOKEVIRTUAL,
                receiver,
                call.name(),
                call.descriptor(),
                named.isInterface());
    }

    private @Nullable ReferencePlan planOf(Instruction.MemberOp access) {
        boolean isSuper = access.opcode() == Opcode.INVOKESPECIAL
                && !(access.owner().equals(host.name()) && declaresPrivate(host, access));
        if (isSuper || access.owner().startsWith("[") || access.owner().startsWith(RUNTIME)) {
            return null;
        }
        Declaration.Kind kind = !access.isField()
                ? Declaration.Kind.CALL
                : access.isWrite() ? Declaration.Kind.SET : Declaration.Kind.GET;
        ReferencePlan plan =
                planner.plan(new MemberReference(kind, access.owner(), access.name(), access.descriptor()), host);
        for (Diagnostic diagnostic : plan.diagnostics()) {
            if (!diagnostics.contains(diagnostic)) {
                diagnostics.add(diagnostic);
            }
        }
        return plan.advice().isEmpty() && plan.forbidding().isEmpty() ? null : plan;
    }

    /** Whether it calls a static {@code m(C, ...)}, and its class has an instance method {@code m(...)} too. */
    private boolean hasTwin(Instruction.MemberOp access) {
        if (access.opcode() != Opcode.INVOKESTATIC || !access.descriptor().startsWith("(L")) {
            return false;
        }
        String rest = "(" + access.descriptor().substring(access.descriptor().indexOf(';') + 1);
        Instruction.MemberOp twin =
                new Instruction.MemberOp(Opcode.INVOKEVIRTUAL, access.owner(), access.name(), rest, false);
        for (ClassType type : universe.supertypes(ClassType.of(access.owner()))) {
            Member declared = declaration(universe.find(type.name()), twin);
            if (declared != null && !declared.is(Flags.STATIC)) {
                return true;
            }
        }
        return false;
    }

    /** The verifier allows a protected member of another package's superclass only on the host's own instances. */
    private boolean isGuarded(Instruction.MemberOp access, List<Match> advice) {
        if (!universe.isSubclass(host.name(), access.owner())
                || !Objects.requireNonNull(advice.get(0).member()).is(Flags.PROTECTED)) {
            return false;
        }
        for (ClassType type : universe.supertypes(ClassType.of(access.owner()))) {
            Member declared = declaration(universe.find(type.name()), access);
            if (declared != null) {
                return declared.is(Flags.PROTECTED)
                        && !ClassDef.packageOf(declared.owner()).equals(ClassDef.packageOf(host.name()));
            }
        }
        return false;
    }

    private static boolean declaresPrivate(@Nullable ClassDef definition, Instruction.MemberOp access) {
        Member declared = declaration(definition, access);
        return declared != null && declared.is(Flags.PRIVATE);
    }

    private static @Nullable Member declaration(@Nullable ClassDef definition, Instruction.MemberOp access) {
        for (Member member : definition == null ? List.<Member>of() : definition.members()) {
            if (member.name().equals(access.name()) && member.descriptor().equals(access.descriptor())) {
                return member;
            }
        }
        return null;
    }
}
