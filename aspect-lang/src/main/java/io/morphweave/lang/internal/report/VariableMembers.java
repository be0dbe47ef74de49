package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.sites.Resolution;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.VariableBinding;
import org.jspecify.annotations.Nullable;

/** The plain Java uses of members on a pattern variable or an instance. One that Java can't find may be absent. */
final class VariableMembers extends ASTVisitor {
    private record Use(Type receiver, String name, boolean isMethod) {}

    private final LoweredText text;
    private final Resolution resolution;
    private final Map<Integer, Use> uses = new HashMap<>();
    private final Map<Integer, Use> onInstances = new HashMap<>();

    VariableMembers(EcjRun.Unit unit, Resolution resolution) {
        this.text = unit.text();
        this.resolution = resolution;
        unit.ast().traverse(this, unit.ast().scope, false);
    }

    /** The {@code missing-member} error that the problem amounts to, or null. */
    @Nullable
    Diagnostic restate(IProblem problem, Position position) {
        Use use = uses.get(problem.getSourceStart());
        int id = problem.getID();
        if (use == null
                || (id != IProblem.UndefinedMethod
                        && id != IProblem.UndefinedField
                        && id != IProblem.DanglingReference)) {
            return null;
        }
        if (!(use.receiver() instanceof TypeVar receiver)) {
            String instance = InstanceNames.readable(use.receiver().toString());
            return Diagnostic.error(
                            Code.MISSING_MEMBER,
                            position,
                            instance + " may have no " + (use.isMethod() ? "method " : "field ") + use.name())
                    .withNote("what " + instance + " generates depends on its type arguments")
                    .withFix("require the member that it is generated from, with a bound or a pattern");
        }
        String bounds = receiver.bounds().stream().map(Type::toString).collect(Collectors.joining(" & "));
        String condition = "some ... " + use.name()
                + (use.isMethod() ? "(...) : " + receiver + ".methods" : " : " + receiver + ".fields");
        Diagnostic error = Diagnostic.error(
                Code.MISSING_MEMBER,
                position,
                receiver + " may have no " + (use.isMethod() ? "method " : "field ") + use.name());
        if (receiver.isPack()) {
            return error.withNote(receiver + " has only the members of " + Types.erasure(receiver));
        }
        Diagnostic explained = error.withNote(
                        bounds.isEmpty()
                                ? receiver + " has no bound, so only the members of Object are certain"
                                : "only the members of " + bounds + " are certain")
                .withFix("give " + receiver + " a bound that has it, or require it with a condition: " + condition);
        return resolution.withAbsence(
                explained,
                text.file(),
                text.toSource(problem.getSourceStart()),
                receiver,
                Name.fixed(use.name()),
                use.isMethod() ? Member.Kind.METHOD : Member.Kind.FIELD);
    }

    /** The error, with the cause if it is about a member that a closed instance leaves out. */
    Diagnostic withSkip(Diagnostic error, IProblem problem) {
        Use use = onInstances.get(problem.getSourceStart());
        String reason = use != null && use.receiver() instanceof ClassType instance
                ? resolution.run().classes().whySkipped(instance, use.name())
                : null;
        return reason == null ? error : error.withNote(InstanceNames.readable(reason));
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        return note((int) (call.nameSourcePosition >>> 32), call.receiver.resolvedType, call.selector, true);
    }

    @Override
    public boolean visit(ReferenceExpression reference, @Nullable BlockScope scope) {
        return note(reference.sourceStart, reference.lhs.resolvedType, reference.selector, true);
    }

    @Override
    public boolean visit(FieldReference access, @Nullable BlockScope scope) {
        return note((int) (access.nameSourcePosition >>> 32), access.receiver.resolvedType, access.token, false);
    }

    @Override
    public boolean visit(QualifiedNameReference chain, @Nullable BlockScope scope) {
        int next = chain.indexOfFirstFieldBinding;
        return !(chain.binding instanceof VariableBinding first)
                || next < 1
                || next >= chain.tokens.length
                || note((int) (chain.sourcePositions[next] >>> 32), first.type, chain.tokens[next], false);
    }

    private boolean note(int offset, @Nullable TypeBinding receiver, char[] name, boolean isMethod) {
        if (receiver != null
                && receiver.isTypeVariable()
                && resolution.run().types().of(receiver) instanceof TypeVar variable
                && variable.isPatternVariable()) {
            uses.put(offset, new Use(variable, new String(name), isMethod));
        } else if (receiver != null
                && receiver.isValidBinding()
                && (receiver.isClass() || receiver.isParameterizedType())
                && resolution.run().types().of(receiver) instanceof ClassType type
                && InstanceNames.instanceAround(type.name()) != null) {
            boolean isOpen = receiver.isParameterizedType() && InstanceNames.isOpen(type.name());
            (isOpen ? uses : onInstances).put(offset, new Use(type, new String(name), isMethod));
        }
        return true;
    }
}
