package io.morphweave.lang.internal.gradual.casts;

import io.morphweave.lang.internal.gradual.operations.OverloadedCall;
import io.morphweave.lang.internal.sites.SourceTypes;
import io.morphweave.lang.internal.sites.Span;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.NameReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedAllocationExpression;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Leaves the choice between overloads to run time, where only the class of a {@code dyn} argument can make it. */
record LateChoice(Casting casting, Call call, List<MethodBinding> methods) {
    void convert() {
        MethodBinding first = methods.get(0);
        OverloadedCall late = mayWait(first) ? lateCall(first) : null;
        if (late == null) {
            casting.explain(
                    call.start(),
                    "with a dyn argument, this call could mean "
                            + methods.stream()
                                    .map(method -> new String(method.shortReadableName()))
                                    .sorted()
                                    .collect(Collectors.joining(" or ")),
                    "cast the argument to the type of the one you mean");
            return;
        }
        TypeBinding result = first.isConstructor() ? first.declaringClass : first.returnType;
        boolean isKnown = methods.stream()
                .allMatch(each -> each.typeVariables().length == 0
                        && TypeBinding.equalsEquals(each.returnType, first.returnType));
        casting.insertions()
                .put(
                        Insertions.Kind.CALL,
                        late.whole(),
                        late.giving(isKnown && !result.isGenericType() ? result : null));
    }

    /** A function needs its type now, and so do the checks of exceptions. */
    private boolean mayWait(MethodBinding first) {
        return !casting.unit().text().isGenerated(call.start())
                && call.arguments().stream().noneMatch(Expression::isFunctionalType)
                && methods.stream()
                        .allMatch(each -> each.isStatic() == first.isStatic()
                                && Stream.of(each.thrownExceptions).allMatch(type -> type.isUncheckedException(false)));
    }

    private @Nullable OverloadedCall lateCall(MethodBinding method) {
        if (call.invocation() instanceof MessageSend send) {
            return lateSend(send, method);
        }
        ReferenceBinding type = method.declaringClass;
        return call.invocation() instanceof AllocationExpression creation
                        && !(creation instanceof QualifiedAllocationExpression)
                        && creation.enumConstant == null
                        && (!type.isNestedType() || type.isStatic())
                ? onClass(creation, "new", "", type)
                : null;
    }

    private @Nullable OverloadedCall lateSend(MessageSend send, MethodBinding method) {
        String name = new String(send.selector);
        boolean isImplicit = send.receiver.isImplicitThis();
        if (method.isStatic()) {
            return isImplicit || (send.receiver instanceof NameReference named && named.binding instanceof TypeBinding)
                    ? onClass(send, "static", name, isImplicit ? method.declaringClass : send.receiver.resolvedType)
                    : null;
        }
        if (isImplicit) {
            return call.scope().enclosingSourceType().findSuperTypeOriginatingFrom(method.declaringClass.erasure())
                            == null
                    ? null
                    : late(send, "call", name, "this, ", List.of());
        }
        return send.receiver.isSuper() || send.receiver.isQualifiedSuper()
                ? null
                : late(send, "call", name, "", List.of(send.receiver));
    }

    private @Nullable OverloadedCall onClass(Expression whole, String kind, String name, TypeBinding owner) {
        return SourceTypes.erased(owner.erasure())
                .map(type -> late(whole, kind, name, type + ".class, ", List.of()))
                .orElse(null);
    }

    private OverloadedCall late(Expression whole, String kind, String name, String first, List<Expression> receiver) {
        List<Span> operands = Stream.concat(receiver.stream(), call.arguments().stream())
                .map(casting::spanOf)
                .toList();
        return new OverloadedCall(casting.unit().text().file(), casting.spanOf(whole), kind, name, first, operands);
    }
}
