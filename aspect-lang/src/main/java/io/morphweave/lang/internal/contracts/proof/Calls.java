package io.morphweave.lang.internal.contracts.proof;

import io.morphweave.lang.internal.contracts.Refined;
import io.morphweave.lang.internal.contracts.Refinements;
import io.morphweave.lang.internal.contracts.Signature;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.source.LoweredText;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.contracts.Term;
import io.morphweave.typesystem.internal.contracts.Verdict;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.ConstructorDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ExplicitConstructorCall;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.Invocation;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.QualifiedAllocationExpression;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.jspecify.annotations.Nullable;

/** Finds the written calls of the methods and constructors that have a refined parameter. */
final class Calls extends ASTVisitor {
    /**
     * A call as ecj has resolved it.
     *
     * @param start the lowered offset that stands for it
     */
    record Call(
            Invocation node, MethodBinding method, Signature signature, BlockScope scope, LoweredText text, int start) {
        List<Expression> arguments() {
            Expression[] arguments = node.arguments();
            return arguments == null ? List.of() : List.of(arguments);
        }

        /** That of the call, if no argument is written for the parameter. */
        Position positionOf(int index) {
            return text.position(index < arguments().size() ? arguments().get(index).sourceStart : start);
        }

        Verdict decide(Trust trust, int index, Refined refined) {
            List<Expression> parts = node instanceof MessageSend send ? List.of(send) : arguments();
            Values values = new Values(trust, parts, scope, text.toSource(start));
            Term receiver = node instanceof MessageSend send ? values.receiver(send) : null;
            List<Term> terms = values.arguments(method, node.arguments());
            return values.decide(values.atUse(refined, terms.get(index), receiver, terms));
        }
    }

    private final Refinements refinements;
    private final LoweredText text;
    private final List<Call> calls = new ArrayList<>();

    private Calls(Refinements refinements, LoweredText text) {
        this.refinements = refinements;
        this.text = text;
    }

    static List<Call> in(EcjRun.Unit unit, Refinements refinements) {
        Calls visitor = new Calls(refinements, unit.text());
        unit.ast().traverse(visitor, unit.ast().scope, false);
        return visitor.calls;
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        return note(call, call.binding, (int) (call.nameSourcePosition >>> 32), scope);
    }

    @Override
    public boolean visit(AllocationExpression creation, @Nullable BlockScope scope) {
        return note(creation, creation.binding, creation.sourceStart, scope);
    }

    @Override
    public boolean visit(QualifiedAllocationExpression creation, @Nullable BlockScope scope) {
        // The constructor of an anonymous class only passes its arguments on.
        MethodBinding constructor = creation.anonymousType != null
                        && creation.anonymousType.declarationOf(creation.binding) instanceof ConstructorDeclaration own
                        && own.constructorCall != null
                ? own.constructorCall.binding
                : creation.binding;
        return note(creation, constructor, creation.sourceStart, scope);
    }

    @Override
    public boolean visit(ExplicitConstructorCall call, @Nullable BlockScope scope) {
        return (scope != null && scope.enclosingSourceType().isAnonymousType())
                || note(call, call.binding, call.sourceStart, scope);
    }

    private boolean note(Invocation node, @Nullable MethodBinding method, int start, @Nullable BlockScope scope) {
        if (method != null
                && method.isValidBinding()
                && method.parameters.length > 0
                && scope != null
                && !text.isGenerated(start)) {
            Signature signature = refinements.of(method);
            if (signature.parameters().stream().anyMatch(contract -> contract.own() != null)) {
                calls.add(new Call(node, method, signature, scope, text, start));
            }
        }
        return true;
    }
}
