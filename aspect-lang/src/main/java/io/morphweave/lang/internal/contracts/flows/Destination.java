package io.morphweave.lang.internal.contracts.flows;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.NameReference;
import org.eclipse.jdt.internal.compiler.ast.NullLiteral;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.ast.ThisReference;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.VariableBinding;
import org.jspecify.annotations.Nullable;

/**
 * The variable on the left of an assignment.
 *
 * @param name the lowered offset of its name
 * @param receiver what stands before the name, with its dot; null if evaluating that twice could be noticed
 */
record Destination(
        VariableBinding binding, int name, @Nullable String receiver) {
    /** Null for an element of an array, and for what is in error. */
    static @Nullable Destination of(Expression left) {
        if (left.resolvedType == null) {
            return null;
        }
        if (left instanceof SingleNameReference name) {
            return of(name.binding, name.sourceStart, "");
        }
        if (left instanceof QualifiedNameReference chain) {
            int last = chain.tokens.length - 1;
            String receiver = Stream.of(chain.tokens)
                    .limit(last)
                    .map(word -> new String(word) + ".")
                    .collect(Collectors.joining());
            return of(chain.lastFieldBinding(), (int) (chain.sourcePositions[last] >>> 32), receiver);
        }
        return left instanceof FieldReference access
                ? of(
                        access.binding,
                        (int) (access.nameSourcePosition >>> 32),
                        isPlain(access.receiver) ? access.receiver + "." : null)
                : null;
    }

    private static @Nullable Destination of(@Nullable Binding binding, int name, @Nullable String receiver) {
        return binding instanceof VariableBinding variable && variable.isValidBinding()
                ? new Destination(variable, name, receiver)
                : null;
    }

    static boolean isPlain(Expression receiver) {
        return receiver instanceof ThisReference
                || receiver instanceof NullLiteral
                || receiver instanceof NameReference
                || (receiver instanceof FieldReference access && isPlain(access.receiver));
    }
}
