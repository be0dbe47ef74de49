package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.source.SourceFile;
import org.eclipse.jdt.internal.compiler.ast.CompoundAssignment;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** The text around the operands of {@code v += e} or {@code v++} that computes the new value at run time. */
public record NewValue(String opening, String closing) {
    /** For a resolved update that another phase lowers to an assignment. Null if Java can compute the value. */
    public static @Nullable NewValue of(CompoundAssignment update, SourceFile file, int offset) {
        boolean isDyn =
                Dyn.is(update.lhs) || (Operands.isPrimitiveOrBox(update.lhs.resolvedType) && Dyn.is(update.expression));
        return isDyn ? of(update.lhs, update.operatorToString(), "operator", new Markers(file, offset)) : null;
    }

    static NewValue of(Expression variable, String operator, String kind, Markers markers) {
        TypeBinding type = variable.resolvedType.erasure();
        if (Dyn.is(variable)) {
            // Such a variable can hold the result as it is, so nothing is narrowed.
            return new NewValue(Markers.OF, markers.result(kind, operator.replace("=", "")));
        }
        return new NewValue(
                Markers.OF,
                type.isPrimitiveType()
                        ? markers.primitiveResult(new String(type.signature()), kind, operator)
                        : markers.result(new String(type.readableName()), kind, operator));
    }
}
