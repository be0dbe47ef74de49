package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Indy;
import io.morphweave.weaver.internal.bytecode.Instruction.MemberOp;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import io.morphweave.weaver.internal.entities.EntityFields;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.ConstPool;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * Brings a template's uses of the host's fields into the host, where a later enhancer sees them. Sealing, which knows no
 * host, has left them in the aspect's accessors and lambdas.
 */
final class Inliner {
    private final Attempt attempt;
    private final Host host;
    private final CompiledAspect aspect;

    Inliner(Attempt attempt) {
        this.attempt = attempt;
        this.host = attempt.host();
        this.aspect = attempt.subject().aspect();
    }

    /** What the copy has in the place of an instruction, with the same effect on the stack. */
    Instruction inline(Instruction instruction) {
        // The instance of a morphing class holds its own templates.
        if (!(instruction instanceof MemberOp || instruction instanceof Indy) || host.ownLinks() != null) {
            return instruction;
        }
        Instruction meant = aspect.code().behindAccessor(instruction);
        MemberOp access = EntityFields.accessOf(meant);
        if (access != null && isWanted(access) && mayUse(access)) {
            return access;
        }
        Template lambda =
                meant instanceof Indy creation && isWorthCopying(creation, instruction) ? lambdaOf(creation) : null;
        if (meant instanceof Indy creation && lambda != null && mayHold(lambda)) {
            List<Shape> captured = new ArrayList<>();
            for (String type : Descriptors.parameters(creation.descriptor())) {
                captured.add(Shape.of(type));
            }
            return Lambdas.copy(attempt, creation, lambda, captured, null);
        }
        warnOfFieldsBehind(instruction);
        return instruction;
    }

    /** A sealed aspect links its uses of persistent fields, unless it is older than that or than their mapping. */
    void warnOfFieldsBehind(Instruction staying) {
        for (Instruction use : aspect.code().fieldUsesBehind(staying)) {
            Member field = use instanceof MemberOp access ? host.entityFields().persistentFieldOf(access) : null;
            if (field != null) {
                Match match = attempt.subject().match();
                String message = "aspect " + match.rule().aspect() + " uses the persistent field "
                        + ClassType.of(field.owner()) + "." + field.name()
                        + " where Hibernate's enhancer does not see it, so a change can be lost and a read can miss the value";
                host.warn(
                        Diagnostic.warning(Code.LOST_UPDATE, match.declaration().position(), message)
                                .withFix("compile the aspect again, or call a getter or setter"));
            }
        }
    }

    /** Another entity's field comes along too, since the host's code can link it and an older aspect's has not. */
    private boolean isWanted(MemberOp access) {
        Member field = host.entityFields().fieldOf(access);
        return field != null
                && (host.universe().isSubclass(host.name(), field.owner())
                        || host.entityFields().persistentFieldOf(access) != null);
    }

    /** One that no accessor creates stands in a lambda that is being copied, and can't stay behind. */
    private boolean isWorthCopying(Indy creation, Instruction written) {
        if (creation.equals(written)) {
            return true;
        }
        for (Instruction use : aspect.code().fieldUsesBehind(creation)) {
            MemberOp access = EntityFields.accessOf(use);
            if (access != null && host.entityFields().persistentFieldOf(access) != null) {
                return true;
            }
        }
        return false;
    }

    /** Null unless the instruction creates a lambda of the aspect that a copy can stand for. */
    private @Nullable Template lambdaOf(Indy creation) {
        PoolConstant.Handle body = creation.lambdaBody();
        return body != null
                        && !creation.isSerialisable()
                        && body.kind() == ConstPool.REF_invokeStatic
                        && body.owner().equals(aspect.name())
                        && body.name().startsWith("lambda$")
                        && host.canAccessAll(Descriptors.parameters(creation.descriptor()))
                        && host.canAccess(Descriptors.result(creation.descriptor()))
                        && host.canAccessAll(Descriptors.parameters(body.descriptor()))
                        && host.canAccess(Descriptors.result(body.descriptor()))
                ? aspect.lambda(body.name())
                : null;
    }

    /** Whether the host has the rights that a lambda needs, which was compiled with those of the aspect. */
    private boolean mayHold(Template lambda) {
        for (Step step : lambda.steps()) {
            if (!mayRun(step.instruction)) {
                return false;
            }
        }
        return lambda.requirements().areMetBy(host);
    }

    private boolean mayRun(Instruction instruction) {
        if (instruction instanceof Instruction.TypeOp op) {
            return host.canAccess(Descriptors.ofClass(op.name()));
        } else if (instruction instanceof Instruction.MultiArray array) {
            return host.canAccess(array.descriptor());
        } else if (instruction instanceof Indy indy) {
            Template nested = lambdaOf(indy);
            if (nested != null) {
                return mayHold(nested);
            }
            // Any other call site may act with its caller's rights, as an operation on dyn does.
            if (indy.isSerialisable()
                    || (!indy.bootstrap().method().owner().startsWith("java/lang/invoke/")
                            && EntityFields.accessOf(indy) == null)) {
                return false;
            }
        }
        for (MemberOp use : AspectCode.usesIn(List.of(instruction))) {
            if (!mayUse(use)) {
                return false;
            }
        }
        return true;
    }

    private boolean mayUse(MemberOp use) {
        if (!host.canAccess(Descriptors.ofClass(use.owner()))) {
            return false;
        }
        String home = ClassDef.packageOf(aspect.name());
        if (use.owner().startsWith("[") || use.name().equals(MethodInfo.nameInit)) {
            // What an aspect reaches in another package is public.
            return !aspect.code().includes(use.owner())
                    && (!ClassDef.packageOf(use.owner()).equals(home)
                            || ClassDef.packageOf(host.name()).equals(home));
        }
        for (ClassType type : host.universe().supertypes(ClassType.of(use.owner()))) {
            ClassDef definition = host.universe().find(type.name());
            for (Member member : definition == null ? List.<Member>of() : definition.members()) {
                if (member.name().equals(use.name()) && member.descriptor().equals(use.descriptor())) {
                    return host.canAccess(member, use.owner());
                }
            }
        }
        return false;
    }
}
