package io.morphweave.lang.internal.interfaces;

import io.morphweave.lang.internal.gradual.casts.Call;
import io.morphweave.lang.internal.gradual.casts.Flows;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.CaseStatement;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.ConditionalExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.ForeachStatement;
import org.eclipse.jdt.internal.compiler.ast.GuardedPattern;
import org.eclipse.jdt.internal.compiler.ast.InstanceOfExpression;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ParameterizedQualifiedTypeReference;
import org.eclipse.jdt.internal.compiler.ast.ParameterizedSingleTypeReference;
import org.eclipse.jdt.internal.compiler.ast.RecordPattern;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypePattern;
import org.eclipse.jdt.internal.compiler.lookup.ArrayBinding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.CompilationUnitScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedGenericMethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.RecordComponentBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.Substitution;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeConstants;
import org.eclipse.jdt.internal.compiler.lookup.TypeVariableBinding;
import org.jspecify.annotations.Nullable;

/** Walks a resolved file for each place where one type must be a subtype of another. */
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

    private boolean note(@Nullable TypeBinding from, @Nullable TypeBinding to, ASTNode at, @Nullable Scope scope) {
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
    public boolean visit(CastExpression cast, @Nullable BlockScope scope) {
        return note(cast.expression.resolvedType, cast.resolvedType, cast, scope);
    }

    @Override
    public void endVisit(ConditionalExpression choice, @Nullable BlockScope scope) {
        note(choice.valueIfTrue.resolvedType, choice.resolvedType, choice.valueIfTrue, scope);
        note(choice.valueIfFalse.resolvedType, choice.resolvedType, choice.valueIfFalse, scope);
    }

    @Override
    public void endVisit(SwitchExpression choice, @Nullable BlockScope scope) {
        choice.resultExpressions().forEach(result -> note(result.resolvedType, choice.resolvedType, result, scope));
    }

    @Override
    public boolean visit(ForeachStatement loop, @Nullable BlockScope scope) {
        TypeBinding source = loop.collection.resolvedType;
        if (scope != null && source != null && loop.elementVariable.binding != null) {
            convert(source, scope.getJavaLangIterable(), loop.collection, scope);
            convert(
                    ForeachStatement.getCollectionElementType(scope, source),
                    loop.elementVariable.binding.type,
                    loop.collection,
                    scope);
        }
        return true;
    }

    @Override
    public boolean visit(TryStatement statement, @Nullable BlockScope scope) {
        for (Statement resource : scope == null ? new Statement[0] : statement.resources) {
            TypeBinding type = resource instanceof LocalDeclaration local
                    ? local.type.resolvedType
                    : ((Expression) resource).resolvedType;
            note(
                    type,
                    Objects.requireNonNull(scope).environment().getType(TypeConstants.JAVA_LANG_AUTOCLOSEABLE),
                    resource,
                    scope);
        }
        return true;
    }

    /** Ecj leaves out the test of a pattern that is sure to match. */
    private void match(@Nullable TypeBinding type, @Nullable Expression label, @Nullable BlockScope scope) {
        if (label instanceof GuardedPattern guarded) {
            match(type, guarded.primaryPattern, scope);
        } else if (label instanceof RecordPattern record && record.resolvedType instanceof ReferenceBinding named) {
            RecordComponentBinding[] components = named.components();
            for (int i = 0; components != null && i < Math.min(components.length, record.patterns.length); i++) {
                match(components[i].type, record.patterns[i], scope);
            }
        } else if (label instanceof TypePattern) {
            note(type, label.resolvedType, label, scope);
        }
    }

    @Override
    public void endVisit(InstanceOfExpression test, @Nullable BlockScope scope) {
        match(test.expression.resolvedType, test.pattern, scope);
    }

    @Override
    public void endVisit(CaseStatement label, @Nullable BlockScope scope) {
        if (label.swich != null) {
            Stream.of(label.constantExpressions)
                    .forEach(each -> match(label.swich.expression.resolvedType, each, scope));
        }
    }

    /** An override may narrow an interface to a class that gains it. */
    @Override
    public boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
        MethodBinding own = method.binding;
        if (scope != null && own != null && (own.isOverriding() || own.isImplementing())) {
            supertypes(own.declaringClass)
                    .flatMap(above -> Stream.of(above.getMethods(own.selector)))
                    .filter(own::areParameterErasuresEqual)
                    .forEach(above -> convert(own.returnType, above.returnType, method, scope));
        }
        return true;
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable CompilationUnitScope scope) {
        return inheritAdded(type);
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable ClassScope scope) {
        return inheritAdded(type);
    }

    @Override
    public boolean visit(TypeDeclaration type, @Nullable BlockScope scope) {
        return inheritAdded(type);
    }

    /** A class may leave the prefixed methods of an interface to a superclass that gains it. */
    private boolean inheritAdded(TypeDeclaration type) {
        ReferenceBinding own = type.binding;
        if (own != null && own.superclass() != null && type.superInterfaces != null) {
            Stream.of(type.superInterfaces)
                    .filter(name -> name.sourceStart != type.sourceStart)
                    .flatMap(name -> name.resolvedType instanceof ReferenceBinding named && named.isValidBinding()
                            ? Stream.concat(Stream.of(named), supertypes(named))
                            : Stream.empty())
                    .filter(above -> Stream.of(above.methods()).anyMatch(method -> isLeftToAdd(method, own)))
                    .forEach(above -> note(own.superclass(), above, type, type.scope));
        }
        return true;
    }

    private static boolean isLeftToAdd(MethodBinding method, ReferenceBinding inClass) {
        return method.isAbstract()
                && CharOperation.contains('$', method.selector)
                && inClass.getMethods(method.selector).length == 0;
    }

    private static Stream<ReferenceBinding> supertypes(ReferenceBinding type) {
        return Stream.concat(Stream.ofNullable(type.superclass()), Stream.of(type.superInterfaces()))
                .flatMap(above -> Stream.concat(Stream.of(above), supertypes(above)));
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
