package io.morphweave.lang.internal.gradual.casts;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.ArrayAllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.ArrayInitializer;
import org.eclipse.jdt.internal.compiler.ast.ArrayReference;
import org.eclipse.jdt.internal.compiler.ast.AssertStatement;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.ConditionalExpression;
import org.eclipse.jdt.internal.compiler.ast.DoStatement;
import org.eclipse.jdt.internal.compiler.ast.ExplicitConstructorCall;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ForStatement;
import org.eclipse.jdt.internal.compiler.ast.GuardedPattern;
import org.eclipse.jdt.internal.compiler.ast.IfStatement;
import org.eclipse.jdt.internal.compiler.ast.Invocation;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.QualifiedAllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.ReturnStatement;
import org.eclipse.jdt.internal.compiler.ast.WhileStatement;
import org.eclipse.jdt.internal.compiler.lookup.ArrayBinding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodScope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.jspecify.annotations.Nullable;

/** Walks a resolved file for the places where a value must have a type. */
public abstract class Flows extends ASTVisitor {
    /** A value that is assigned, returned or tested. */
    protected abstract void flow(Expression value, TypeBinding target, BlockScope scope);

    /** A call of a method or a constructor. */
    protected abstract void call(Call call);

    private boolean note(@Nullable Expression value, @Nullable TypeBinding target, @Nullable BlockScope scope) {
        if (value != null && target != null && scope != null && target.id != TypeIds.T_void) {
            flow(value, target, scope);
        }
        return true;
    }

    private boolean note(Invocation invocation, @Nullable BlockScope scope) {
        if (scope != null && invocation.arguments() != null) {
            call(new Call(invocation, scope));
        }
        return true;
    }

    private boolean noteAll(Expression @Nullable [] values, TypeBinding target, @Nullable BlockScope scope) {
        Stream.ofNullable(values).flatMap(Arrays::stream).forEach(value -> note(value, target, scope));
        return true;
    }

    private static @Nullable TypeBinding resultOf(@Nullable MethodBinding method) {
        return method == null || !method.isValidBinding() ? null : method.returnType;
    }

    @Override
    public boolean visit(ReturnStatement statement, @Nullable BlockScope scope) {
        Object owner = scope == null ? null : scope.methodScope().referenceContext;
        MethodBinding method = owner instanceof LambdaExpression lambda
                ? lambda.descriptor
                : owner instanceof MethodDeclaration declaration ? declaration.binding : null;
        return note(statement.expression, resultOf(method), scope);
    }

    @Override
    public boolean visit(LambdaExpression lambda, @Nullable BlockScope scope) {
        return note(
                lambda.body instanceof Expression result ? result : null, resultOf(lambda.descriptor), lambda.scope);
    }

    @Override
    public boolean visit(LocalDeclaration local, @Nullable BlockScope scope) {
        return note(local.initialization, local.binding == null ? null : local.binding.type, scope);
    }

    @Override
    public boolean visit(FieldDeclaration field, @Nullable MethodScope scope) {
        return note(field.initialization, field.binding == null ? null : field.binding.type, scope);
    }

    @Override
    public boolean visit(Assignment assignment, @Nullable BlockScope scope) {
        return note(assignment.expression, assignment.lhs.resolvedType, scope);
    }

    @Override
    public boolean visit(ArrayInitializer array, @Nullable BlockScope scope) {
        return array.binding == null || noteAll(array.expressions, array.binding.elementsType(), scope);
    }

    @Override
    public boolean visit(ArrayAllocationExpression array, @Nullable BlockScope scope) {
        return noteAll(array.dimensions, TypeBinding.INT, scope);
    }

    @Override
    public boolean visit(ArrayReference element, @Nullable BlockScope scope) {
        return !(element.receiver.resolvedType instanceof ArrayBinding)
                || note(element.position, TypeBinding.INT, scope);
    }

    @Override
    public boolean visit(IfStatement choice, @Nullable BlockScope scope) {
        return note(choice.condition, TypeBinding.BOOLEAN, scope);
    }

    @Override
    public boolean visit(ConditionalExpression choice, @Nullable BlockScope scope) {
        return note(choice.condition, TypeBinding.BOOLEAN, scope);
    }

    @Override
    public boolean visit(WhileStatement loop, @Nullable BlockScope scope) {
        return note(loop.condition, TypeBinding.BOOLEAN, scope);
    }

    @Override
    public boolean visit(DoStatement loop, @Nullable BlockScope scope) {
        return note(loop.condition, TypeBinding.BOOLEAN, scope);
    }

    @Override
    public boolean visit(ForStatement loop, @Nullable BlockScope scope) {
        return note(loop.condition, TypeBinding.BOOLEAN, scope);
    }

    @Override
    public boolean visit(AssertStatement assertion, @Nullable BlockScope scope) {
        return note(assertion.assertExpression, TypeBinding.BOOLEAN, scope);
    }

    @Override
    public boolean visit(GuardedPattern pattern, @Nullable BlockScope scope) {
        return note(pattern.condition, TypeBinding.BOOLEAN, scope);
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        return note(call, scope);
    }

    @Override
    public boolean visit(AllocationExpression call, @Nullable BlockScope scope) {
        return note(call, scope);
    }

    @Override
    public boolean visit(QualifiedAllocationExpression call, @Nullable BlockScope scope) {
        return note(call, scope);
    }

    @Override
    public boolean visit(ExplicitConstructorCall call, @Nullable BlockScope scope) {
        return note(call, scope);
    }
}
