package io.morphweave.lang.internal.interfaces;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.CaseStatement;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.ConditionalExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.ForeachStatement;
import org.eclipse.jdt.internal.compiler.ast.GuardedPattern;
import org.eclipse.jdt.internal.compiler.ast.InstanceOfExpression;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.RecordPattern;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.ast.TypePattern;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.RecordComponentBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeConstants;
import org.jspecify.annotations.Nullable;

/** Adds the conversions that casts, choices, loops, resources and patterns make. */
abstract class StatementConversions extends Conversions {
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
}
