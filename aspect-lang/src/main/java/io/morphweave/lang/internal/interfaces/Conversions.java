package io.morphweave.lang.internal.interfaces;

import io.morphweave.lang.internal.gradual.casts.Call;
import io.morphweave.lang.internal.gradual.casts.Flows;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.ParameterizedQualifiedTypeReference;
import org.eclipse.jdt.internal.compiler.ast.ParameterizedSingleTypeReference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.lookup.ArrayBinding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedGenericMethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.Substitution;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeVariableBinding;
import org.jspecify.annotations.Nullable;

/** Walks a resolved file for each place where one type must be a subtype of another: here in flows, calls and bounds. */
abstract class Conversions extends Flows {
    abstract void convert(@Nullable TypeBinding from, @Nullable TypeBinding to, ASTNode at, Scope scope);

    @Override
    protected void flow(Expression value, TypeBinding target, BlockScope scope) {
        convert(value.resolvedType, target, value, scope);
    }

    @Override
    protected void call(Call call) {
        Expression[] values = call.invocation().arguments();
        TypeBinding[] types = Stream.of(values).map(value -> value.resolvedType).toArray(TypeBinding[]::new);
        pass(types, call.invocation().binding(), values[0], call.scope());
    }

    private void pass(TypeBinding[] arguments, @Nullable MethodBinding method, ASTNode at, Scope scope) {
        if (method == null || !method.isValidBinding()) {
            return;
        }
        int last = method.parameters.length - 1;
        for (int i = 0; i < arguments.length && last >= 0; i++) {
            TypeBinding parameter = method.parameters[Math.min(i, last)];
            // Of the array and its element, only the one that fits counts as a conversion.
            convert(arguments[i], parameter, at, scope);
            if (i >= last && method.isVarargs() && parameter instanceof ArrayBinding array) {
                convert(arguments[i], array.elementsType(), at, scope);
            }
        }
        meetBounds(method, at, scope);
    }

    private void meetBounds(@Nullable MethodBinding method, ASTNode at, Scope scope) {
        if (method instanceof ParameterizedGenericMethodBinding generic && !generic.isRaw) {
            meetBounds(generic.typeArguments, generic.shallowOriginal().typeVariables(), generic, at, scope);
        }
    }

    private void meetBounds(
            TypeBinding @Nullable [] arguments,
            TypeVariableBinding[] variables,
            Substitution values,
            ASTNode at,
            Scope scope) {
        for (int i = 0; arguments != null && i < Math.min(arguments.length, variables.length); i++) {
            for (TypeBinding bound : variables[i].allUpperBounds()) {
                convert(arguments[i], Scope.substitute(values, bound), at, scope);
            }
        }
    }

    private boolean written(@Nullable TypeBinding type, ASTNode at, @Nullable Scope scope) {
        if (scope != null && type != null && type.leafComponentType() instanceof ParameterizedTypeBinding generic) {
            meetBounds(generic.arguments, generic.genericType().typeVariables(), generic, at, scope);
        }
        return true;
    }

    final boolean note(@Nullable TypeBinding from, @Nullable TypeBinding to, ASTNode at, @Nullable Scope scope) {
        if (scope != null) {
            convert(from, to, at, scope);
        }
        return true;
    }

    @Override
    public void endVisit(MessageSend call, @Nullable BlockScope scope) {
        if (scope != null && call.binding != null && call.binding.isValidBinding()) {
            TypeBinding receiver =
                    call.receiver.isImplicitThis() ? call.actualReceiverType : call.receiver.resolvedType;
            convert(receiver, call.binding.declaringClass, call, scope);
            meetBounds(call.binding, call, scope);
        }
    }

    @Override
    public void endVisit(AllocationExpression creation, @Nullable BlockScope scope) {
        written(creation.resolvedType, creation, scope);
    }

    @Override
    public boolean visit(ReferenceExpression reference, @Nullable BlockScope scope) {
        MethodBinding method = reference.binding;
        MethodBinding function = reference.descriptor;
        if (scope == null
                || method == null
                || !method.isValidBinding()
                || function == null
                || !function.isValidBinding()) {
            return true;
        }
        boolean takesReceiver = !reference.haveReceiver && !method.isStatic() && !reference.isConstructorReference();
        int first = takesReceiver ? Math.min(1, function.parameters.length) : 0;
        convert(reference.lhs.resolvedType, method.declaringClass, reference, scope);
        if (first == 1) {
            convert(function.parameters[0], method.declaringClass, reference, scope);
        }
        pass(Arrays.copyOfRange(function.parameters, first, function.parameters.length), method, reference, scope);
        TypeBinding result = reference.isConstructorReference() ? reference.lhs.resolvedType : method.returnType;
        return note(result, function.returnType, reference, scope);
    }

    @Override
    public boolean visit(ParameterizedSingleTypeReference type, @Nullable BlockScope scope) {
        return written(type.resolvedType, type, scope);
    }

    @Override
    public boolean visit(ParameterizedSingleTypeReference type, @Nullable ClassScope scope) {
        return written(type.resolvedType, type, scope);
    }

    @Override
    public boolean visit(ParameterizedQualifiedTypeReference type, @Nullable BlockScope scope) {
        return written(type.resolvedType, type, scope);
    }

    @Override
    public boolean visit(ParameterizedQualifiedTypeReference type, @Nullable ClassScope scope) {
        return written(type.resolvedType, type, scope);
    }
}
