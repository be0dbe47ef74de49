package io.morphweave.lang.internal.gradual.casts;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.ExplicitConstructorCall;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.Invocation;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeConstants;
import org.jspecify.annotations.Nullable;

/** A call with arguments, and the methods or constructors that its name may stand for. */
public record Call(Invocation invocation, BlockScope scope) {
    List<Expression> arguments() {
        return List.of(invocation.arguments());
    }

    /** The lowered offset at which ecj reports that nothing takes the arguments. */
    int start() {
        if (invocation instanceof AllocationExpression creation && creation.enumConstant != null) {
            return creation.enumConstant.sourceStart;
        }
        return invocation instanceof MessageSend send ? send.nameSourceStart() : invocation.sourceStart();
    }

    /** Whether the call leaves type arguments to inference, so that its type depends on its context. */
    static boolean infers(Expression expression) {
        if (expression instanceof AllocationExpression creation) {
            return creation.type != null && (creation.type.bits & ASTNode.IsDiamond) != 0;
        }
        return expression instanceof MessageSend send
                && send.typeArguments == null
                && send.binding != null
                && send.binding.original().typeVariables().length > 0;
    }

    /** Whether the parameter's type is known only once the call's type arguments are. */
    boolean isOpen(MethodBinding method, TypeBinding parameter) {
        boolean isGeneric = method.typeVariables().length > 0
                || (invocation instanceof AllocationExpression creation && infers(creation));
        return isGeneric && (parameter.tagBits & TagBits.HasTypeVariable) != 0;
    }

    /** Those that the caller may access, without the overridden ones. */
    List<MethodBinding> members() {
        if (invocation instanceof MessageSend send) {
            return methods(send);
        }
        ReferenceBinding owner = constructed();
        return owner == null
                ? List.of()
                : Stream.of(owner.getMethods(TypeConstants.INIT))
                        .filter(each -> each.isProtected() || each.canBeSeenBy(invocation, scope))
                        .toList();
    }

    private List<MethodBinding> methods(MessageSend send) {
        if (!send.receiver.isImplicitThis()) {
            return Methods.in(send.receiver.resolvedType, send.selector, send, scope);
        }
        for (ReferenceBinding type = scope.enclosingSourceType(); type != null; type = type.enclosingType()) {
            List<MethodBinding> found = Methods.in(type, send.selector, send, scope);
            if (!found.isEmpty()) {
                return found;
            }
        }
        // Only a static import is left, and ecj's nearest miss shows from where.
        return send.binding == null ? List.of() : Methods.in(send.binding.declaringClass, send.selector, send, scope);
    }

    private @Nullable ReferenceBinding constructed() {
        if (invocation instanceof ExplicitConstructorCall call) {
            ReferenceBinding own = scope.enclosingReceiverType();
            return call.accessMode == ExplicitConstructorCall.This ? own : own.superclass();
        }
        AllocationExpression creation = (AllocationExpression) invocation;
        TypeBinding type = creation.type == null ? scope.enclosingReceiverType() : creation.type.resolvedType;
        return type instanceof ReferenceBinding named && named.isValidBinding()
                ? (infers(creation) ? (ReferenceBinding) named.erasure() : named)
                : null;
    }
}
