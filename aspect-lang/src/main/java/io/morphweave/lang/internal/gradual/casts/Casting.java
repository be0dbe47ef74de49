package io.morphweave.lang.internal.gradual.casts;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.jdt.EcjRun;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FunctionalExpression;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.NameReference;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;

/**
 * The insertion of casts into one file in one round.
 *
 * @param errors what ecj's errors at some lowered offsets are really about
 */
record Casting(
        EcjRun.Unit unit, Typing typing, Targets targets, Insertions insertions, Map<Integer, Diagnostic> errors) {

    Span spanOf(ASTNode node) {
        return new Span(unit.text().toSource(node.sourceStart), unit.text().toSourceEnd(node.sourceEnd));
    }

    /** Whether ecj has an error that starts between these lowered offsets, both included. */
    boolean hasError(int first, int last) {
        CompilationResult result = unit.ast().compilationResult;
        return result.hasErrors()
                && Stream.of(result.problems)
                        .anyMatch(problem -> problem != null
                                && problem.isError()
                                && first <= problem.getSourceStart()
                                && problem.getSourceStart() <= last);
    }

    void explain(int lowered, String message, String fix) {
        errors.put(
                lowered,
                Diagnostic.error(Code.JAVA, unit.text().position(lowered), message)
                        .withFix(fix));
    }

    /** Casts each result of the value that needs it. */
    void convert(Expression value, TypeBinding target, BlockScope scope) {
        for (Expression result : Typing.resultsOf(value)) {
            if (result instanceof FunctionalExpression) {
                if (Dyn.is(target)) {
                    rejectFunction(result, result.sourceStart);
                }
            } else if (CastText.isCall(result)) {
                refine(result, target, /* isVariableArity= */ false, scope);
            } else if (typing.needsCast(Typing.typeOf(result), target, scope)
                    && !(Call.infers(result) && suitsItsContext(result, target, scope))) {
                cast(result, target, scope);
            }
        }
    }

    /** A generic call that has not been given its target yet may well suit it. */
    private static boolean suitsItsContext(Expression call, TypeBinding target, BlockScope scope) {
        return call.resolvedType != null && call.resolvedType.isPolyType() && call.isCompatibleWith(target, scope);
    }

    void rejectFunction(Expression function, int lowered) {
        explain(
                lowered,
                "a " + (function instanceof LambdaExpression ? "lambda" : "method reference")
                        + " has no type of its own, so it can't become a dyn",
                "cast it to a functional interface first, as in (Runnable) () -> {}");
    }

    /** A cast that was inserted before the type arguments of a call were known gets its real target. */
    void refine(Expression cast, TypeBinding target, boolean isVariableArity, BlockScope scope) {
        if (CastText.isCall(cast)
                && insertions.has(Insertions.Kind.VALUE, spanOf(cast))
                && target.id != TypeIds.T_JavaLangObject
                && cast instanceof MessageSend call
                && call.typeArguments == null
                && Set.of("to", "toArguments").contains(new String(call.selector))) {
            Span span = spanOf(cast);
            insertions.cast(
                    span,
                    isVariableArity
                            ? targets.calling("toArguments", target, span, scope)
                            : targets.to(target, span, scope));
        }
    }

    void cast(Expression value, TypeBinding target, BlockScope scope) {
        if (isWritten(value)) {
            insertions.cast(spanOf(value), targets.to(target, spanOf(value), scope));
        }
    }

    /** A variable that lowering has made up has no range in the source. */
    boolean isWritten(Expression value) {
        Span span = spanOf(value);
        return span.start() < span.end()
                && !(value instanceof NameReference && unit.text().isGenerated(value.sourceEnd));
    }
}
