package io.morphweave.lang.internal.gradual.casts;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.sites.SourceTypes;
import io.morphweave.lang.internal.sites.Span;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.ForeachStatement;
import org.eclipse.jdt.internal.compiler.ast.FunctionalExpression;
import org.eclipse.jdt.internal.compiler.ast.Invocation;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.jspecify.annotations.Nullable;

/** Hands each construct of a resolved file to the rule that casts its values. */
final class CastFinder extends Flows {
    private final Casting casting;
    private final Arguments arguments;

    CastFinder(Casting casting) {
        this.casting = casting;
        this.arguments = new Arguments(casting);
    }

    @Override
    protected void flow(Expression value, TypeBinding target, BlockScope scope) {
        for (Expression result : Typing.resultsOf(value)) {
            if (Call.infers(result) && casting.hasError(result.sourceStart, result.sourceStart)) {
                arguments.convertMisfit(result, target, scope);
            } else {
                casting.convert(result, target, scope);
            }
        }
    }

    @Override
    protected void call(Call call) {
        arguments.convert(call);
        MethodBinding method = call.invocation().binding();
        List<Expression> values = call.arguments();
        for (int i = 0;
                method != null && method.parameters != null && i < Math.min(method.parameters.length, values.size());
                i++) {
            keepDynIn(values.get(i), method.parameters[i]);
        }
    }

    private void keepDynIn(Expression value, TypeBinding target) {
        if (Dyn.occursIn(target)
                && Call.infers(value)
                && value instanceof Invocation call
                && call.arguments() != null) {
            for (Expression argument : call.arguments()) {
                if (argument instanceof LambdaExpression lambda) {
                    new LambdaParameters(casting).declareDyn(lambda);
                }
            }
        }
    }

    @Override
    public void endVisit(LocalDeclaration local, @Nullable BlockScope scope) {
        // A resource gets a type that Java can close.
        if (Dyn.is(local.initialization)
                && local.binding != null
                && (local.binding.tagBits & TagBits.IsResource) == 0) {
            inferDyn(local);
        }
    }

    /** Ecj may drop the mark of {@code dyn} from the type that it infers for a {@code var}. */
    private void inferDyn(LocalDeclaration local) {
        if (local.type != null && local.binding != null && !Dyn.is(local.binding.type)) {
            Span type = casting.spanOf(local.type);
            if (casting.unit()
                    .text()
                    .file()
                    .text()
                    .substring(type.start(), Math.max(type.start(), type.end()))
                    .equals("var")) {
                casting.insertions().put(Insertions.Kind.VARIABLE, type, edits -> type.replace(edits, Dyn.SOURCE));
            }
        }
    }

    /** A written cast fails as an inserted one does. */
    @Override
    public boolean visit(CastExpression cast, @Nullable BlockScope scope) {
        TypeBinding target = cast.type.resolvedType;
        Expression value = cast.expression;
        if (target == null || scope == null || casting.unit().text().isGenerated(cast.sourceStart)) {
            return true;
        }
        if (value instanceof FunctionalExpression) {
            casting.convert(value, target, scope);
        } else if (Dyn.is(value)
                ? target.id != TypeIds.T_JavaLangObject
                : casting.typing().needsCast(value.resolvedType, target, scope)
                        || (cast.resolvedType != null
                                && casting.hasError(cast.sourceStart, cast.sourceStart)
                                && value.resolvedType != null
                                && casting.typing().needsCast(target, value.resolvedType, scope))) {
            Span span = casting.spanOf(value);
            casting.insertions().cast(span, casting.targets().written(target, span, scope));
        }
        return true;
    }

    @Override
    public boolean visit(ForeachStatement loop, @Nullable BlockScope scope) {
        TypeBinding source = loop.collection.resolvedType;
        LocalVariableBinding variable = loop.elementVariable.binding;
        if (scope == null || source == null || variable == null || variable.type == null) {
            return true;
        }
        TypeBinding given = ForeachStatement.getCollectionElementType(scope, source);
        if (Dyn.is(given)) {
            inferDyn(loop.elementVariable);
        }
        if (casting.typing().needsCast(given, variable.type, scope)) {
            Span span = casting.spanOf(loop.collection);
            CastText cast = SourceTypes.forCast(scope.boxing(variable.type))
                    .map(element -> casting.targets().calling("<" + element + ">each", variable.type, span, scope))
                    .orElse(CastText.NONE);
            // Outside all wrappers, one of which may be what makes a dyn iterable.
            casting.insertions().put(Insertions.Kind.ELEMENTS, span, edits -> {
                edits.open(span.start(), cast.opening());
                edits.close(span.end(), cast.closing());
            });
        }
        return true;
    }

    @Override
    public void endVisit(LambdaExpression lambda, @Nullable BlockScope scope) {
        if (scope != null) {
            new LambdaParameters(casting).convert(lambda, scope);
        }
    }

    @Override
    public boolean visit(ReferenceExpression reference, @Nullable BlockScope scope) {
        if (scope != null && casting.hasError(reference.sourceStart, reference.sourceEnd)) {
            new References(casting, reference, scope).convert();
        }
        return true;
    }
}
