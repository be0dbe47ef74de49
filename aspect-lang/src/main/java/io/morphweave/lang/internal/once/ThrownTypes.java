package io.morphweave.lang.internal.once;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.QualifiedAllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.ThrowStatement;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.ast.UnionTypeReference;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.InvocationSite;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** The checked exceptions of a resolved expression. Inferred through a lambda, they would merge into one superclass. */
public final class ThrownTypes extends ASTVisitor {
    private final List<TypeBinding> thrown = new ArrayList<>();

    private ThrownTypes() {}

    public static List<TypeBinding> of(Statement code, @Nullable BlockScope scope) {
        ThrownTypes found = new ThrownTypes();
        code.traverse(found, scope);
        return found.thrown;
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        return addAll(call.binding);
    }

    @Override
    public boolean visit(AllocationExpression creation, @Nullable BlockScope scope) {
        return addAll(creation.binding);
    }

    @Override
    public boolean visit(QualifiedAllocationExpression creation, @Nullable BlockScope scope) {
        return addAll(creation.binding);
    }

    @Override
    public boolean visit(ThrowStatement statement, @Nullable BlockScope scope) {
        add(statement.exceptionType);
        return true;
    }

    @Override
    public boolean visit(LambdaExpression lambda, @Nullable BlockScope scope) {
        return false;
    }

    @Override
    public boolean visit(TypeDeclaration local, @Nullable BlockScope scope) {
        return false;
    }

    /** A switch expression can hold one. */
    @Override
    public boolean visit(TryStatement statement, @Nullable BlockScope scope) {
        ThrownTypes guarded = new ThrownTypes();
        for (Statement resource : statement.resources) {
            resource.traverse(guarded, scope);
            TypeBinding type = resource instanceof LocalDeclaration local && local.binding != null
                    ? local.binding.type
                    : resource instanceof Expression variable ? variable.resolvedType : null;
            if (type instanceof ReferenceBinding closeable && scope != null) {
                guarded.addAll(scope.getMethod(
                        closeable,
                        "close".toCharArray(),
                        Binding.NO_PARAMETERS,
                        new InvocationSite.EmptyWithAstNode(resource)));
            }
        }
        statement.tryBlock.traverse(guarded, scope);
        for (int i = 0; statement.catchArguments != null && i < statement.catchArguments.length; i++) {
            TypeReference type = statement.catchArguments[i].type;
            for (TypeReference caught :
                    type instanceof UnionTypeReference union ? List.of(union.typeReferences) : List.of(type)) {
                guarded.thrown.removeIf(
                        each -> caught.resolvedType != null && each.isCompatibleWith(caught.resolvedType));
            }
            statement.catchBlocks[i].traverse(this, scope);
        }
        if (statement.finallyBlock != null) {
            statement.finallyBlock.traverse(this, scope);
        }
        thrown.addAll(guarded.thrown);
        return false;
    }

    private boolean addAll(@Nullable MethodBinding method) {
        if (method != null && method.isValidBinding() && method.thrownExceptions != null) {
            Stream.of(method.thrownExceptions).forEach(this::add);
        }
        return true;
    }

    private void add(@Nullable TypeBinding type) {
        if (type instanceof ReferenceBinding && type.isValidBinding() && !type.isUncheckedException(false)) {
            thrown.add(type);
        }
    }
}
