package io.morphweave.lang.internal.sites;

import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.Block;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.LambdaExpression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.ReturnStatement;
import org.eclipse.jdt.internal.compiler.ast.Statement;
import org.eclipse.jdt.internal.compiler.lookup.ParameterizedTypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;

/** How the expression of a {@code once} is passed to its stub. */
enum OnceForm {
    PROBE("(", ")"),
    VALUE("(() -> ", ")"),
    /** A call that gives nothing. */
    STATEMENT("(() -> { ", "; return null; })"),
    /** A call whose result has a wildcard, such as {@code toList()}. Ecj fails to infer it as a lambda's result. */
    ARGUMENT("(() -> io.morphweave.runtime.internal.Thunk.same(", "))");

    final String opening;
    final String closing;

    OnceForm(String opening, String closing) {
        this.opening = opening;
        this.closing = closing;
    }

    /** The thunk that suits a resolved expression. */
    static OnceForm of(Expression value) {
        if (value.resolvedType != null && value.resolvedType.id == TypeIds.T_void) {
            return STATEMENT;
        }
        return value instanceof MessageSend call
                        && call.binding != null
                        && call.binding.original().typeVariables().length > 0
                        && call.binding.original().returnType instanceof ParameterizedTypeBinding result
                        && result.arguments != null
                        && Stream.of(result.arguments).anyMatch(TypeBinding::isWildcard)
                ? ARGUMENT
                : VALUE;
    }

    /** The user's expression in the stub's argument. */
    Expression valueIn(Expression argument) {
        if (this == PROBE || !(argument instanceof LambdaExpression thunk)) {
            return argument;
        }
        Statement first = thunk.body instanceof Block block ? block.statements[0] : thunk.body;
        Expression body = first instanceof ReturnStatement returned ? returned.expression : (Expression) first;
        return this == ARGUMENT && body instanceof MessageSend same ? same.arguments[0] : body;
    }
}
