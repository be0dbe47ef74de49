package io.morphweave.lang.internal.gradual.operations;

import java.util.List;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.jspecify.annotations.Nullable;

/**
 * A piece of Java that is an operation on {@code dyn} values if its operands have that type.
 *
 * @param token for a field in {@code a.b.c}, the index of its name
 * @param write the assignment, if this is the field or element that one writes
 */
record Use(
        Key key,
        ASTNode node,
        List<Expression> operands,
        int token,
        @Nullable Assignment write,
        @Nullable BlockScope scope) {
    enum Form {
        CALL,
        FIELD,
        ELEMENT,
        REFERENCE,
        UNARY,
        BINARY,
        NEGATION,
        /** The first operand of {@code &&} or {@code ||}. */
        LEFT_CONDITION,
        RIGHT_CONDITION,
        /** A compound assignment. */
        UPDATE,
        /** An increment or a decrement. */
        STEP,
        LOOP,
        SWITCH,
        THROW,
        RESOURCE,
        TRY,
        CAST,
        /** What another use was lowered to. */
        MARKER
    }

    /**
     * What finds a use again in a round, however its parts have been lowered.
     *
     * @param anchor the source offset of its name, or of the operand after its first sign
     */
    record Key(Form form, int anchor) {}

    Form form() {
        return key.form();
    }

    Expression first() {
        return operands.get(0);
    }
}
