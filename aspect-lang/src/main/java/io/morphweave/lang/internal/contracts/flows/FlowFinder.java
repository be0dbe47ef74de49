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
import io.morphweave.typesystem.Diagnostic;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AbstractVariableDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ArrayInitializer;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.CompoundAssignment;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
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
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.VariableBinding;
import org.jspecify.annotations.Nullable;

/** Walks a resolved file for the values that flow into refined results, locals and fields. */
final class FlowFinder extends ASTVisitor {
    private final LoweredText text;
    private final Refinements refinements;
    private final Flows flows;

    FlowFinder(LoweredText text, Refinements refinements, Flows flows) {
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
                && flows.isNeeded(element.offset(), null, target, loop.scope, subjectOf(binding))) {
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
                || !isNeeded(value, target, scope, subjectOf(binding))) {
            return true;
        }
        Span span = Store.spanOf(value, text);
        Supplier<Wrapper> check = binding instanceof FieldBinding field
                ? checkOf(field, "", value, scope, span.start())
                : checkOf(variable, target, scope, span.start());
        Snippet creation =
                value instanceof ArrayInitializer ? Snippet.of("new ").plus(variable.type()) : Snippet.EMPTY;
        flows.add(edits -> check.get().over(creation, "").wrap(span, edits));
        return true;
    }

    @Override
    public boolean visit(Assignment assignment, @Nullable BlockScope scope) {
        return store(assignment, scope);
    }

    @Override
    public boolean visit(CompoundAssignment assignment, @Nullable BlockScope scope) {
        return store(assignment, scope);
    }

    @Override
    public boolean visit(PrefixExpression assignment, @Nullable BlockScope scope) {
        return store(assignment, scope);
    }

    @Override
    public boolean visit(PostfixExpression assignment, @Nullable BlockScope scope) {
        return store(assignment, scope);
    }

    private boolean store(Assignment assignment, @Nullable BlockScope scope) {
        Destination left = Destination.of(assignment.lhs);
        if (scope == null || left == null || text.isGenerated(left.name())) {
            return true;
        }
        Refined target = refinements.of(left.binding()).own();
        Expression value = assignment instanceof CompoundAssignment ? null : assignment.expression;
        int offset = text.toSource(left.name());
        if (target == null || !flows.isNeeded(offset, value, target, scope, subjectOf(left.binding()))) {
            return true;
        }
        Store store = Store.of(assignment, text, marks(), scope);
        if (store.byDyn() != null) {
            flows.addDynUpdate(Store.spanOf(assignment, text));
        }
        String name = new String(left.binding().name);
        String receiver = left.receiver();
        if (!(left.binding() instanceof FieldBinding field)) {
            Supplier<Wrapper> check =
                    checkOf(Objects.requireNonNull(refinements.variableOf(left.binding())), target, scope, offset);
            flows.add(edits -> store.lower(name, check.get(), edits));
        } else if (receiver != null) {
            Supplier<Wrapper> check =
                    checkOf(field, receiver.isEmpty() ? ownerOf(field) : receiver, value, scope, offset);
            flows.add(edits -> store.lower(receiver + name, check.get(), edits));
        } else {
            String holder = ContractNames.LOCAL + offset + "$$";
            Span span = Store.spanOf(((FieldReference) assignment.lhs).receiver, text);
            Supplier<Wrapper> check = checkOf(field, holder + ".", null, scope, offset);
            flows.add(edits -> store.lower(span, holder, name, check.get(), edits));
        }
        return true;
    }

    /** A static field may have been imported, and its check has not. */
    private static String ownerOf(FieldBinding field) {
        ReferenceBinding owner = field.original().declaringClass;
        return field.isStatic() && !field.isFinal() && !field.isPrivate() && !owner.isLocalType()
                ? new String(owner.readableName()).replaceFirst("<.*", "") + "."
                : "";
    }

    private Supplier<Wrapper> checkOf(
            FieldBinding field, String receiver, @Nullable Expression value, BlockScope scope, int offset) {
        String method = ContractNames.checkOf(field.original().declaringClass.sourceName, field.name);
        boolean needsCast = value != null
                && !(value instanceof ArrayInitializer)
                && (field.type.isBaseType() || field.type.isBoxedPrimitiveType());
        String cast = value != null && needsCast ? Store.castTo(field.type, value, scope) + "(" : "";
        Wrapper check = new Wrapper(
                Snippet.of(receiver + method + "(" + cast),
                Snippet.of((needsCast ? "), " : ", ") + ContractNames.position(text.file(), offset) + ")"));
        return () -> check;
    }

    private Supplier<Wrapper> checkOf(Variable local, Refined target, BlockScope scope, int offset) {
        Diagnostic hidden = Locals.hiddenName(local, target, scope, text, offset);
        if (hidden != null) {
            refinements.reject(hidden);
        }
        flows.needSpare(local);
        String position = ContractNames.position(text.file(), offset);
        return () -> Locals.check(local, target, position);
    }

    private boolean isNeeded(Expression value, Refined target, BlockScope scope, String subject) {
        return flows.isNeeded(text.toSource(value.sourceStart), value, target, scope, subject);
    }

    private static String subjectOf(VariableBinding variable) {
        return (variable instanceof FieldBinding ? "the field " : "the variable ") + new String(variable.name);
    }

    private Landmarks marks() {
        return refinements.landmarksOf(text.file());
    }
}
