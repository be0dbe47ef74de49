package io.morphweave.lang.internal.contracts.flows;

import io.morphweave.lang.internal.contracts.ContractNames;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Routine;
import io.morphweave.lang.internal.contracts.Variable;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.syntax.Landmarks;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.typesystem.internal.aspect.Operation;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AbstractVariableDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ArrayInitializer;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.CompoundAssignment;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ForeachStatement;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.PostfixExpression;
import org.eclipse.jdt.internal.compiler.ast.PrefixExpression;
import org.eclipse.jdt.internal.compiler.ast.ReturnStatement;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodScope;
import org.eclipse.jdt.internal.compiler.lookup.VariableBinding;
import org.jspecify.annotations.Nullable;

/** Walks a resolved file for the values that flow into refined results, locals and fields. */
final class FlowFinder extends ASTVisitor {
    private final LoweredText text;
    private final Refinements refinements;
    private final Flows flows;
    private final Stores stores;

    FlowFinder(
            LoweredText text,
            Refinements refinements,
            Flows flows,
            Function<Expression, @Nullable Operation> operations) {
        this.stores = new Stores(text, refinements, flows, operations);
        this.text = text;
        this.refinements = refinements;
        this.flows = flows;
    }

    /** A lambda has a method scope of its own, so its returns are not those of the method. */
    @Override
    public boolean visit(ReturnStatement statement, @Nullable BlockScope scope) {
        if (scope == null
                || statement.expression == null
                || text.isGenerated(statement.sourceStart)
                || !(scope.methodScope().referenceContext instanceof MethodDeclaration method)
                || method.binding == null) {
            return true;
        }
        Routine routine = refinements.routineOf(method.binding);
        Refined target = routine == null ? null : routine.result().own();
        if (routine != null
                && target != null
                && isNeeded(statement.expression, target, scope, "the result of " + routine.name())) {
            Token keyword = marks().at(text.toSource(statement.sourceStart));
            flows.resultsOf(routine, target).add(keyword, marks().next(keyword.end(), ";"));
        }
        return true;
    }

    @Override
    public boolean visit(ForeachStatement loop, @Nullable BlockScope scope) {
        LocalVariableBinding binding = loop.elementVariable.binding;
        Variable element = binding == null ? null : refinements.variableOf(binding);
        Refined target = element == null ? null : element.contract().own();
        if (element != null
                && target != null
                && flows.isNeeded(
                        element.offset(), null, target, loop.scope, Stores.subjectOf(false, element.name()))) {
            flows.add(edits -> Locals.checkElement(element, target, edits));
        }
        return true;
    }

    @Override
    public boolean visit(LocalDeclaration local, @Nullable BlockScope scope) {
        return initializer(local, local.binding, scope);
    }

    @Override
    public boolean visit(FieldDeclaration field, @Nullable MethodScope scope) {
        return initializer(field, field.binding, scope);
    }

    private boolean initializer(
            AbstractVariableDeclaration declared, @Nullable VariableBinding binding, @Nullable BlockScope scope) {
        Expression value = declared.initialization;
        Variable variable = binding == null ? null : refinements.variableOf(binding);
        Refined target = variable == null ? null : variable.contract().own();
        if (value == null
                || binding == null
                || scope == null
                || variable == null
                || target == null
                || !isNeeded(
                        value,
                        target,
                        scope,
                        Stores.subjectOf(variable.kind() == Variable.Kind.FIELD, variable.name()))) {
            return true;
        }
        Span span = Store.spanOf(value, text);
        String position = ContractNames.position(text.file(), span.start());
        Supplier<Wrapper> check;
        if (variable.kind() == Variable.Kind.FIELD) {
            Wrapper call = FieldChecks.call(methodOf(binding, scope), binding.type, value, scope, position);
            check = () -> call;
        } else {
            check = stores.checkOf(variable, target, scope, span.start());
        }
        Snippet creation =
                value instanceof ArrayInitializer ? Snippet.of("new ").plus(variable.type()) : Snippet.EMPTY;
        flows.add(edits -> check.get().over(creation, "").wrap(span, edits));
        return true;
    }

    @Override
    public boolean visit(Assignment assignment, @Nullable BlockScope scope) {
        return stores.store(assignment, scope);
    }

    @Override
    public boolean visit(CompoundAssignment assignment, @Nullable BlockScope scope) {
        return stores.store(assignment, scope);
    }

    @Override
    public boolean visit(PrefixExpression assignment, @Nullable BlockScope scope) {
        return stores.store(assignment, scope);
    }

    @Override
    public boolean visit(PostfixExpression assignment, @Nullable BlockScope scope) {
        return stores.store(assignment, scope);
    }

    /** The initialiser of an added field is that of a local, in a template whose name ends in its declaration's number. */
    private static String methodOf(VariableBinding initialised, BlockScope scope) {
        if (initialised instanceof FieldBinding field) {
            return FieldChecks.methodOf(field, "", scope);
        }
        String template = new String(scope.methodScope().referenceMethod().selector);
        return FieldChecks.methodOf(scope.enclosingSourceType(), Integer.parseInt(template.replaceAll("\\D", "")));
    }

    private boolean isNeeded(Expression value, Refined target, BlockScope scope, String subject) {
        return flows.isNeeded(text.toSource(value.sourceStart), value, target, scope, subject);
    }

    private Landmarks marks() {
        return refinements.landmarksOf(text.file());
    }
}
