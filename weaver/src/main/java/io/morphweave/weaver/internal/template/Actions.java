package io.morphweave.weaver.internal.template;

import io.morphweave.runtime.internal.Originals;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.plan.AddedField;
import io.morphweave.typesystem.internal.plan.Link;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.template.Markers.Access;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Turns the sites of one match, or of ordinary code, into actions. */
final class Actions {
    static final String OPERATIONS = "io/morphweave/runtime/internal/Operations";

    private final Host host;
    private final Planner planner;
    private final @Nullable Match match;
    private final @Nullable MethodInfo next;
    private final boolean isStaticCopy;

    /** @param isStaticCopy whether the code, and {@code next}, take the receiver as their first parameter */
    Actions(Host host, Planner planner, @Nullable Match match, @Nullable MethodInfo next, boolean isStaticCopy) {
        this.isStaticCopy = isStaticCopy;
        this.host = host;
        this.planner = planner;
        this.match = match;
        this.next = next;
    }

    /** The actions of a round of one of the match's loops. */
    Actions in(Match round) {
        return new Actions(host, planner, round, next, isStaticCopy);
    }

    /** @param isCautious whether to take as {@code Object} any operand whose class the host may not cast to */
    Action of(Site site, Access access, boolean isCautious) {
        if (site.operation() instanceof Operation.Once once) {
            return OnceUse.of(host, site, once, match);
        }
        SiteLinks own = host.ownLinks();
        Link link = own == null ? planner.link(site, match) : own.link(site, match, access);
        if (link instanceof Link.Constant constant) {
            String type = constant.type().descriptor();
            return new ConstantValue(constant.value(), type, host.nameable(type));
        } else if (link instanceof Link.CatchFilter filter) {
            return new CatchFilter(filter.exceptions());
        } else if (link instanceof Link.Same same) {
            return same(same.type());
        } else if (link instanceof Link.Super above) {
            MemberCall call = new MemberCall(host, above.owner().name(), above.member(), access);
            return call.onSuper(operands(site, call));
        } else if (link instanceof Link.Stub stub) {
            return stub(site, stub, access);
        } else if (link instanceof Link.Extension extension) {
            boolean isStatic = extension.choices().get(0).match().declaration().is(Flags.STATIC);
            return helper(site, host.extensions().callOf(extension), isStatic);
        } else if (link instanceof Link.Direct direct
                && own == null
                && site.operation() instanceof Operation.AddedUse use
                && CompetingCall.suits(direct)
                && planner.mayCompete(use)) {
            return helper(site, host.extensions().callOf(direct, use.aspect()), false);
        } else if (link instanceof Link.Direct direct
                && own == null
                && isForAnotherClass()
                && !host.canAccess(direct.member(), direct.owner().name())) {
            link = planner.fromOutside(site, direct);
        }
        MemberCall call;
        if (link instanceof Link.Direct direct) {
            call = new MemberCall(host, direct.owner().name(), direct.member(), access);
            if (direct.original()) {
                return original(site, direct, isCautious);
            }
        } else if (link instanceof Link.Field field) {
            call = new MemberCall(host, field.owner().name(), accessor(field.field(), access), access);
        } else {
            MethodInfo target = Objects.requireNonNull(next, "proceed outside advice");
            call = new MemberCall(
                    host,
                    host.name(),
                    method(host.name(), target.getName(), target.getDescriptor(), target.getAccessFlags()),
                    access);
            if (isStaticCopy) {
                return withReceiverFirst(site, call, isCautious);
            }
        }
        return call.action(operands(site, call), isCautious);
    }

    /** @param isStatic whether the helper stands for a static method, and so takes no receiver */
    private Action helper(Site site, Instruction.MemberOp call, boolean isStatic) {
        List<String> parameters = Descriptors.parameters(call.descriptor());
        Shape receiver = isStatic ? Shape.NOTHING : Shape.of(parameters.remove(0));
        List<Shape> operands = Shape.split(site.operation().parameters(), bindings(), parameters);
        operands.add(0, receiver);
        return new Action.Invocation(operands, Descriptors.result(call.descriptor()), call);
    }

    /** Whether the code is a body that stands outside its target. */
    private boolean isForAnotherClass() {
        return match != null && !match.target().name().equals(host.name());
    }

    private Action stub(Site site, Link.Stub stub, Access access) {
        List<String> parameters = Descriptors.parameters(stub.descriptor());
        List<Shape> operands = new ArrayList<>(List.of(Shape.of(parameters.remove(0))));
        operands.addAll(
                access == Access.CALL
                        ? Shape.split(site.operation().parameters(), bindings(), parameters)
                        : parameters.stream().map(Shape::of).toList());
        return new Action.Invocation(
                operands,
                Descriptors.result(stub.descriptor()),
                new Instruction.MemberOp(
                        Opcode.INVOKESTATIC,
                        host.name(),
                        stub.name(),
                        stub.descriptor(),
                        host.definition().isInterface()));
    }

    /** A call of a static method that takes the site's receiver as its first parameter. */
    private Action withReceiverFirst(Site site, MemberCall call, boolean isCautious) {
        List<String> parameters = call.parameters();
        List<Shape> operands =
                Shape.split(site.operation().parameters(), bindings(), parameters.subList(1, parameters.size()));
        operands.add(0, Shape.of(parameters.get(0)));
        Action.Invocation plain = (Action.Invocation) call.action(operands, isCautious);
        return new Action.Invocation(
                plain.operands().subList(1, plain.operands().size()), plain.result(), plain.instruction());
    }

    private Bindings bindings() {
        return match == null ? Bindings.EMPTY : match.bindings();
    }

    /** The comparison takes boxes, because a value of a primitive variable may still be null. */
    private static Action same(Type type) {
        String name = type instanceof Primitive || type instanceof TypeList ? "sameValue" : "sameObject";
        return new Action.Invocation(
                List.of(Shape.NOTHING, Shape.OBJECT, Shape.OBJECT),
                "Z",
                new Instruction.MemberOp(
                        Opcode.INVOKESTATIC, OPERATIONS, name, "(Ljava/lang/Object;Ljava/lang/Object;)Z", false));
    }

    /** Only the host's own methods that nothing can override are known to have, or to lack, a moved body. */
    private Action original(Site site, Link.Direct direct, boolean isCautious) {
        Member member = direct.member();
        MemberCall call = new MemberCall(host, direct.owner().name(), member, Access.CALL);
        List<Shape> operands = operands(site, call);
        boolean isFixed = member.is(Flags.PRIVATE | Flags.STATIC | Flags.FINAL)
                || direct.owner().is(Flags.FINAL);
        if (!isFixed || isStaticCopy || !member.owner().equals(host.name())) {
            return call.original(operands);
        }
        String moved = Originals.movedName(member.name());
        // A class that is a target may not have had the body moved yet.
        if (host.declares(moved, member.descriptor())
                || (match != null && planner.isAdvised(host.definition(), member))) {
            int flags = Flags.PRIVATE | (member.flags() & Flags.STATIC);
            return new MemberCall(
                            host, host.name(), method(host.name(), moved, member.descriptor(), flags), Access.CALL)
                    .action(operands, isCautious);
        }
        return match == null ? call.original(operands) : call.action(operands, isCautious);
    }

    private List<Shape> operands(Site site, MemberCall call) {
        if (call.access() != Access.CALL) {
            return call.access() == Access.GET
                    ? List.of()
                    : List.of(Shape.of(call.parameters().get(0)));
        }
        return Shape.split(site.operation().parameters(), bindings(), call.parameters());
    }

    private Member accessor(AddedField field, Access access) {
        String type = field.type().descriptor();
        String holder = field.match().target().name();
        boolean isOwn = holder.equals(host.name()) && !host.definition().isInterface();
        int flags = (isOwn ? Flags.PRIVATE : Flags.PUBLIC) | (field.flags() & Flags.STATIC);
        String end = isOwn ? Markers.OWN_ACCESSOR : "";
        return access == Access.SET
                ? method(holder, field.accessor() + "$set" + end, "(" + type + ")V", flags)
                : method(holder, field.accessor() + "$get" + end, "()" + type, flags);
    }

    private static Member method(String owner, String name, String descriptor, int flags) {
        return new Member(
                Member.Kind.METHOD,
                owner,
                name,
                descriptor,
                flags,
                () -> new Signature(List.of(), Types.parametersOf(descriptor), Types.resultOf(descriptor), List.of()),
                List::of,
                null);
    }
}
