package io.morphweave.lang.internal.sites;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.eclipse.jdt.internal.compiler.lookup.ProblemMethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ProblemReasons;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Collects the source offsets of the unqualified names that Java does not know. */
final class UnresolvedNames extends ASTVisitor {
    /** By the number of their parameters. */
    private static final List<String> FUNCTIONS = List.of("Supplier", "Function", "BiFunction");

    private final Spans spans;
    private final Set<Integer> offsets;

    UnresolvedNames(Spans spans, Set<Integer> offsets) {
        this.spans = spans;
        this.offsets = offsets;
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        if (call.receiver.isImplicitThis()
                && call.binding instanceof ProblemMethodBinding problem
                && problem.problemId() == ProblemReasons.NotFound) {
            offsets.add(spans.of(call.nameSourcePosition).start());
        }
        return true;
    }

    @Override
    public boolean visit(SingleNameReference name, @Nullable BlockScope scope) {
        if (isInvalid(name.binding)) {
            offsets.add(spans.wordOf(name).start());
        }
        return true;
    }

    @Override
    public boolean visit(QualifiedNameReference name, @Nullable BlockScope scope) {
        if (isInvalid(name.binding)) {
            offsets.add(spans.of(name.sourcePositions[0]).start());
        }
        return true;
    }

    /** An unknown name in an explicitly typed lambda can fail the call around it, and ecj then resolves neither. */
    @Override
    public boolean visit(LambdaExpression lambda, @Nullable BlockScope scope) {
        BlockScope around = lambda.scope != null || lambda.argumentsTypeElided() ? null : lambda.enclosingScope;
        TypeBinding function = around == null ? null : functionOf(lambda.argumentTypes(), around);
        LambdaExpression copy = function == null ? null : lambda.resolveExpressionExpecting(function, around);
        if (copy != null) {
            copy.body.traverse(this, copy.scope);
        }
        return true;
    }

    /** Null if the JDK has no generic function with such parameters. */
    private static @Nullable TypeBinding functionOf(TypeBinding[] parameters, BlockScope scope) {
        if (parameters.length >= FUNCTIONS.size()
                || !Stream.of(parameters)
                        .allMatch(type -> type != null && type.isValidBinding() && !type.isBaseType())) {
            return null;
        }
        String name = "java.util.function." + FUNCTIONS.get(parameters.length);
        TypeBinding[] arguments = Arrays.copyOf(parameters, parameters.length + 1);
        arguments[parameters.length] = scope.getJavaLangObject();
        LookupEnvironment environment = scope.environment();
        return environment.createParameterizedType(
                environment.getType(CharOperation.splitOn('.', name.toCharArray())), arguments, null);
    }

    private static boolean isInvalid(@Nullable Binding binding) {
        return binding != null && !binding.isValidBinding();
    }
}
