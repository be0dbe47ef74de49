package io.morphweave.lang.internal.once;

import io.morphweave.lang.internal.syntax.ScopeWords;
import io.morphweave.typesystem.internal.aspect.OnceScope;
import org.eclipse.jdt.internal.compiler.ast.BinaryExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.jspecify.annotations.Nullable;

/** The first of the two arguments of a {@code once}, as far as it is words with {@code |} between them. */
public final class WrittenScope {
    private WrittenScope() {}

    /** Null if the expression is no scope. */
    public static @Nullable OnceScope of(Expression written) {
        if (written instanceof SingleNameReference name) {
            String word = new String(name.token);
            return word.equals(ScopeWords.CLASS) ? OnceScope.CLASS : OnceScope.named(word);
        }
        if (written instanceof BinaryExpression both && both.operatorToString().equals("|")) {
            OnceScope left = of(both.left);
            OnceScope right = of(both.right);
            return left == null || right == null ? null : left.join(right);
        }
        return null;
    }
}
