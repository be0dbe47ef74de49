package io.morphweave.lang.internal.contracts.calls;

import io.morphweave.lang.internal.contracts.Contract;
import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Variable;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Round;
import io.morphweave.lang.internal.sites.SourceTypes;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.sites.Spans;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.Snippet;
import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.syntax.RefinedSyntax;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.Argument;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.NameReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.ReturnStatement;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodScope;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.VariableBinding;
import org.jspecify.annotations.Nullable;

/** Wraps each function value that flows into a variable or result whose type arguments are refined. */
final class FunctionFlows extends ASTVisitor implements Rewrite {
    private final SourceFile file;
    private final Refinements refinements;
    private final FunctionContracts contracts;
    private final Map<Integer, Snippet> parameters = new HashMap<>();
    private final Map<Span, Snippet> values = new LinkedHashMap<>();
    private @Nullable Spans spans;

    FunctionFlows(SourceFile file, Refinements refinements, FunctionContracts contracts) {
        this.file = file;
        this.refinements = refinements;
        this.contracts = contracts;
    }

    /** Null until a round has resolved the parameter's type, and if that is no function contract. */
    @Nullable
    Snippet ofParameter(Variable parameter) {
        return parameters.get(parameter.offset());
    }

    @Override
    public void lower(Edits edits) {
        values.forEach((value, opening) ->
                edits.wrap(value.start(), value.end(), Edits.Layer.CHECK, opening, Snippet.of(")")));
    }

    @Override
    public void observe(Round round) {
        EcjRun.Unit unit = CallContracts.unitOf(round, file);
        spans = new Spans(unit.text());
        unit.ast().traverse(this, unit.ast().scope, false);
    }

    @Override
    public boolean visit(Argument parameter, @Nullable BlockScope scope) {
        Variable declared = parameter.binding == null ? null : refinements.variableOf(parameter.binding);
        requireFunction(parameter.binding, parameter, scope);
        Snippet contract = declared == null || scope == null
                ? null
                : contracts.describe(declared.contract(), parameter.binding.type, scope, declared.offset());
        if (declared != null && contract != null) {
            parameters.put(declared.offset(), contract);
        }
        return true;
    }

    @Override
    public boolean visit(LocalDeclaration local, @Nullable BlockScope scope) {
        Variable declared = local.binding == null ? null : refinements.variableOf(local.binding);
        if (declared != null
                && declared.kind() == Variable.Kind.ELEMENT
                && !declared.contract().arguments().isEmpty()) {
            contracts.reject(
                    declared.offset(),
                    "the variable of a for-each loop can't have a function contract",
                    "declare a local with the contract inside the loop");
        }
        requireFunction(local.binding, local, scope);
        return store(local.binding, local.initialization, scope);
    }

    @Override
    public boolean visit(FieldDeclaration field, @Nullable MethodScope scope) {
        requireFunction(field.binding, field, scope);
        return store(field.binding, field.initialization, scope);
    }

    @Override
    public boolean visit(MethodDeclaration method, @Nullable ClassScope scope) {
        if (method.binding != null && method.scope != null) {
            Contract result = refinements.of(method.binding).result();
            contracts.requireFunction(result, method.binding.returnType, method.scope, offsetOf(method));
        }
        return true;
    }

    @Override
    public boolean visit(Assignment assignment, @Nullable BlockScope scope) {
        Expression left = assignment.lhs;
        VariableBinding variable = left instanceof FieldReference access
                ? access.binding
                : left instanceof QualifiedNameReference chain && chain.otherBindings != null
                        ? chain.otherBindings[chain.otherBindings.length - 1]
                        : left instanceof NameReference name && name.binding instanceof VariableBinding found
                                ? found
                                : null;
        if (variable == null || !variable.isValidBinding() || scope == null) {
            return true;
        }
        Contract contract = refinements.of(variable);
        if (variable instanceof FieldBinding field
                && !contract.arguments().values().stream().allMatch(each -> meansTheSame(each, field, left, scope))) {
            contracts.reject(
                    spanOf(left).start(),
                    "the function contract of " + new String(field.name) + " can't be checked from here",
                    "assign the field in a method of its own class, where no local hides a name in the predicate");
        } else {
            wrap(
                    contract,
                    left.resolvedType == null ? null : left.resolvedType.uncapture(scope),
                    assignment.expression,
                    scope);
        }
        return true;
    }

    @Override
    public boolean visit(ReturnStatement statement, @Nullable BlockScope scope) {
        // Advice that is switched off leaves by a generated return, and checks nothing.
        if (scope != null
                && !Objects.requireNonNull(spans).text().isGenerated(statement.sourceStart)
                && scope.methodScope().referenceContext instanceof MethodDeclaration method
                && method.binding != null) {
            wrap(refinements.of(method.binding).result(), method.binding.returnType, statement.expression, scope);
        }
        return true;
    }

    /** Whether a field's predicate can be quoted where the field is assigned. */
    private boolean meansTheSame(Refined refined, FieldBinding field, Expression access, BlockScope scope) {
        RefinedSyntax inline = refined.inline();
        if (inline == null) {
            return refined.alias() != null;
        }
        boolean isOwn = field.isStatic()
                || access instanceof SingleNameReference
                || (access instanceof FieldReference on && on.receiver.isThis());
        return TypeBinding.equalsEquals(scope.enclosingSourceType(), field.original().declaringClass)
                && (isOwn || inline.freeNames().isEmpty())
                && inline.freeNames().stream().noneMatch(name -> isLocal(name.text(), scope));
    }

    private static boolean isLocal(String name, Scope scope) {
        return scope instanceof BlockScope block
                && (block.findVariable(name.toCharArray()) != null || isLocal(name, scope.parent));
    }

    private void requireFunction(@Nullable VariableBinding variable, ASTNode declaration, @Nullable Scope scope) {
        if (variable != null && scope != null) {
            contracts.requireFunction(refinements.of(variable), variable.type, scope, offsetOf(declaration));
        }
    }

    private boolean store(@Nullable VariableBinding variable, @Nullable Expression value, @Nullable BlockScope scope) {
        if (variable != null && scope != null) {
            wrap(refinements.of(variable), variable.type, value, scope);
        }
        return true;
    }

    private void wrap(Contract contract, @Nullable TypeBinding type, @Nullable Expression value, BlockScope scope) {
        if (value == null || type == null || contract.arguments().isEmpty()) {
            return;
        }
        Span span = spanOf(value);
        Snippet described = contracts.describe(contract, type, scope, span.start());
        if (described != null) {
            String target =
                    SourceTypes.forCast(type).map(text -> "<" + text + ">").orElse("");
            values.put(span, described.plus("." + target + "fromHere("));
        }
    }

    private Span spanOf(Expression value) {
        return CallContracts.spanOf(value, Objects.requireNonNull(spans).text());
    }

    private int offsetOf(ASTNode declaration) {
        return Objects.requireNonNull(spans).text().toSource(declaration.sourceStart);
    }
}
