package io.morphweave.lang.internal.gradual.casts;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.sites.Spans;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.source.LoweredText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.Argument;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;

/**
 * Lets a lambda declare parameters that differ from its interface's by {@code dyn}. They become local variables:
 * {@code (String s) -> e} turns into {@code ($p) -> { String s = cast($p); return e; }}.
 */
record LambdaParameters(Casting casting) {
    void convert(LambdaExpression lambda, BlockScope scope) {
        // The lambda's own descriptor has the declared types in the place of wildcards.
        MethodBinding function = lambda.expectedType() instanceof ReferenceBinding target && lambda.descriptor != null
                ? target.getSingleAbstractMethod(scope, true)
                : null;
        if (function == null
                || !function.isValidBinding()
                || lambda.argumentsTypeElided()
                || function.parameters.length != lambda.arguments.length
                || !casting.hasError(lambda.sourceStart, lambda.arrowPosition)
                || casting.unit().text().isGenerated(lambda.arrowPosition)) {
            return;
        }
        List<CastText> casts = new ArrayList<>();
        boolean differs = false;
        for (int i = 0; i < lambda.arguments.length; i++) {
            Argument parameter = lambda.arguments[i];
            TypeBinding declared = parameter.type.resolvedType;
            TypeBinding given = function.parameters[i];
            if (declared == null || parameter.isVarArgs()) {
                return;
            }
            CastText cast = casting.typing().needsCast(given, declared, scope)
                    ? casting.targets().to(declared, casting.spanOf(parameter), scope)
                    : Dyn.is(declared) || TypeBinding.equalsEquals(declared, given) ? CastText.NONE : null;
            if (cast == null) {
                return;
            }
            casts.add(cast);
            differs |= TypeBinding.notEquals(declared, given);
        }
        if (differs) {
            rewrite(lambda, casts, lambda.body instanceof Expression && function.returnType.id != TypeIds.T_void);
        }
    }

    /** Inference takes a {@code ? super dyn} for {@code Object}, as in {@code list.sort(comparing(x -> x.size()))}. */
    void declareDyn(LambdaExpression lambda) {
        if (!lambda.argumentsTypeElided()
                || lambda.hasVarTypedArguments
                || casting.unit().text().isGenerated(lambda.sourceStart)
                || !casting.hasError(lambda.sourceStart, lambda.sourceEnd)
                || !Stream.of(lambda.arguments).allMatch(LambdaParameters::isPlainObject)) {
            return;
        }
        for (Argument parameter : lambda.arguments) {
            Span name = casting.spanOf(parameter);
            boolean isBare = !lambda.hasParentheses;
            casting.insertions()
                    .put(
                            Insertions.Kind.VARIABLE,
                            name,
                            edits -> edits.wrap(
                                    name.start(),
                                    name.end(),
                                    Edits.Layer.OWN,
                                    (isBare ? "(" : "") + Dyn.SOURCE + " ",
                                    isBare ? ")" : ""));
        }
    }

    private static boolean isPlainObject(Argument parameter) {
        TypeBinding type = parameter.binding == null ? null : parameter.binding.type;
        return type != null && type.id == TypeIds.T_JavaLangObject && !Dyn.is(type);
    }

    private void rewrite(LambdaExpression lambda, List<CastText> casts, boolean returnsBody) {
        LoweredText text = casting.unit().text();
        Spans spans = new Spans(text);
        Span body = casting.spanOf(lambda.body);
        List<Integer> starts = Stream.of(lambda.arguments)
                .map(each -> text.toSource(each.declarationSourceStart))
                .toList();
        List<Integer> ends = Stream.of(lambda.arguments)
                .map(each -> text.toSourceEnd(each.sourceEnd))
                .toList();
        List<String> names = starts.stream().map(start -> "$mj$" + start).toList();
        int afterArrow = spans.skip(ends.get(ends.size() - 1), ")") + "->".length();
        String closing = lambda.body instanceof Expression ? "; }" : " }";
        casting.insertions().put(Insertions.Kind.FUNCTION, body, edits -> {
            edits.open(starts.get(0), String.join(", ", names) + ") -> { ");
            for (int i = 0; i < names.size(); i++) {
                int next = i + 1 < names.size() ? starts.get(i + 1) : afterArrow;
                String after = next == afterArrow && returnsBody ? "; return " : "; ";
                edits.replace(ends.get(i), next, " = " + casts.get(i).around(names.get(i)) + after);
            }
            edits.wrap(afterArrow, body.end(), Edits.Layer.OPERAND, "", closing);
        });
    }
}
