package io.morphweave.lang.internal.contracts.proof;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.CompoundAssignment;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.PostfixExpression;
import org.eclipse.jdt.internal.compiler.ast.PrefixExpression;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.jspecify.annotations.Nullable;

/** Finds the variables that some code assigns by their simple names. */
final class Assignments extends ASTVisitor {
    private final Set<Binding> assigned = new HashSet<>();

    private Assignments() {}

    static Set<Binding> in(CompilationUnitDeclaration unit) {
        Assignments visitor = new Assignments();
        unit.traverse(visitor, unit.scope, false);
        return visitor.assigned;
    }

    static Set<Binding> in(Expression expression, BlockScope scope) {
        Assignments visitor = new Assignments();
        expression.traverse(visitor, scope);
        return visitor.assigned;
    }

    @Override
    public boolean visit(Assignment assignment, @Nullable BlockScope scope) {
        if (assignment.lhs instanceof SingleNameReference name) {
            assigned.add(name.binding);
        }
        return true;
    }

    @Override
    public boolean visit(CompoundAssignment assignment, @Nullable BlockScope scope) {
        return visit((Assignment) assignment, scope);
    }

    @Override
    public boolean visit(PrefixExpression step, @Nullable BlockScope scope) {
        return visit((Assignment) step, scope);
    }

    @Override
    public boolean visit(PostfixExpression step, @Nullable BlockScope scope) {
        return visit((Assignment) step, scope);
    }
}
