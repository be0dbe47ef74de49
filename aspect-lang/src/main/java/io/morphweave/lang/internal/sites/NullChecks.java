package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.AllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.ConditionalExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.NullLiteral;
import org.eclipse.jdt.internal.compiler.ast.QualifiedAllocationExpression;
import org.eclipse.jdt.internal.compiler.ast.ReturnStatement;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.lookup.ArrayBinding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Rejects the literal {@code null} where it would be passed or returned as a primitive or a pack. */
final class NullChecks extends ASTVisitor {
    private final Round round;
    private final EcjRun.Unit unit;
    private final List<Diagnostic> errors = new ArrayList<>();

    private NullChecks(Round round, EcjRun.Unit unit) {
        this.round = round;
        this.unit = unit;
    }

    static List<Diagnostic> in(Round round, EcjRun.Unit unit) {
        NullChecks checks = new NullChecks(round, unit);
        unit.ast().traverse(checks, unit.ast().scope, false);
        return checks.errors;
    }

    /** The type as a variable, if it is one that some primitive type can match. */
    static @Nullable TypeVar maybePrimitive(@Nullable Type type, Universe universe) {
        return type instanceof TypeVar variable
                        && variable.kind() == TypeVar.Kind.ANY
                        && Stream.of(Primitive.values())
                                .anyMatch(primitive -> variable.bounds().stream()
                                        .allMatch(bound -> bound instanceof TypeVar
                                                || universe.isSubtype(primitive.box(), Types.erasure(bound))))
                ? variable
                : null;
    }

    @Override
    public boolean visit(ReturnStatement statement, @Nullable BlockScope scope) {
        Object owner = scope == null ? null : scope.methodScope().referenceContext;
        if (owner instanceof LambdaExpression lambda) {
            checkResult(statement.expression, lambda.descriptor);
        } else if (owner instanceof MethodDeclaration method) {
            checkResult(statement.expression, method.binding);
        }
        return true;
    }

    @Override
    public boolean visit(LambdaExpression lambda, @Nullable BlockScope scope) {
        if (lambda.body instanceof Expression result) {
            checkResult(result, lambda.descriptor);
        }
        return true;
    }

    @Override
    public boolean visit(MessageSend call, @Nullable BlockScope scope) {
        // The receiver of a stub's "at" is null wherever the operation has none.
        return Evidence.stubOf(call) != null || checkArguments(call.arguments, call.binding);
    }

    @Override
    public boolean visit(AllocationExpression creation, @Nullable BlockScope scope) {
        return checkArguments(creation.arguments, creation.binding);
    }

    @Override
    public boolean visit(QualifiedAllocationExpression creation, @Nullable BlockScope scope) {
        return checkArguments(creation.arguments, creation.binding);
    }

    @Override
    public boolean visit(Assignment assignment, @Nullable BlockScope scope) {
        if (assignment.lhs instanceof FieldReference field && Evidence.stubOf(field.receiver) != null) {
            check(assignment.expression, field.resolvedType);
        }
        return true;
    }

    /** An added field's initialiser is lowered to that of a generated local variable. */
    @Override
    public boolean visit(LocalDeclaration local, @Nullable BlockScope scope) {
        if (local.binding != null && unit.text().isGenerated(local.sourceStart)) {
            check(local.initialization, local.binding.type);
        }
        return true;
    }

    private void checkResult(@Nullable Expression result, @Nullable MethodBinding method) {
        if (method != null && method.isValidBinding()) {
            check(result, method.returnType);
        }
    }

    private boolean checkArguments(Expression @Nullable [] arguments, @Nullable MethodBinding method) {
        if (arguments == null || method == null || !method.isValidBinding() || method.parameters.length == 0) {
            return true;
        }
        int last = method.parameters.length - 1;
        for (int i = 0; i < arguments.length; i++) {
            TypeBinding parameter = method.parameters[Math.min(i, last)];
            boolean isElement = i >= last && method.isVarargs() && arguments.length != method.parameters.length;
            check(
                    arguments[i],
                    isElement && parameter instanceof ArrayBinding array ? array.elementsType() : parameter);
        }
        return true;
    }

    private void check(@Nullable Expression value, @Nullable TypeBinding expected) {
        NullLiteral literal = value == null ? null : nullIn(value);
        Type type = literal == null ? null : round.typeOf(expected);
        if (literal == null || !(type instanceof TypeVar variable)) {
            return;
        }
        Position position = unit.text().position(literal.sourceStart);
        if (variable.kind() == TypeVar.Kind.PARAMETERS) {
            errors.add(Diagnostic.error(
                    Code.JAVA,
                    position,
                    "null is not a value of " + variable + ", which stands for a list of arguments"));
        } else if (maybePrimitive(variable, round.universe()) != null) {
            errors.add(Diagnostic.error(
                            Code.JAVA,
                            position,
                            "null may not be a value of " + variable + ", which also matches primitive types")
                    .withFix("declare it as ref " + variable + ", to match reference types only"));
        }
    }

    private static @Nullable NullLiteral nullIn(Expression value) {
        Stream<Expression> sources = Stream.empty();
        if (value instanceof NullLiteral literal) {
            return literal;
        } else if (value instanceof CastExpression cast) {
            sources = Stream.of(cast.expression);
        } else if (value instanceof ConditionalExpression choice) {
            sources = Stream.of(choice.valueIfTrue, choice.valueIfFalse);
        } else if (value instanceof SwitchExpression choice) {
            sources = choice.resultExpressions().stream().sorted(Comparator.comparingInt(result -> result.sourceStart));
        }
        return sources.map(NullChecks::nullIn)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
