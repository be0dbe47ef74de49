package io.morphweave.lang.internal.jdt;

import java.util.Arrays;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.codegen.CodeStream;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.IntersectionTypeBinding18;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.eclipse.jdt.internal.compiler.parser.Scanner;

/** Ecj gives {@code (A & B) X::m} only its functional interface. As a lambda, it gets them all. */
final class MarkedReference extends ReferenceExpression {
    MarkedReference(Scanner scanner) {
        super(scanner);
    }

    @Override
    public void generateCode(BlockScope scope, CodeStream code, boolean valueRequired) {
        LocalVariableBinding local =
                lhs instanceof SingleNameReference name && name.binding instanceof LocalVariableBinding found
                        ? found
                        : null;
        // The lambda would evaluate any other receiver at each call, and not once.
        boolean keepsReceiver =
                !haveReceiver || lhs.isThis() || lhs.isSuper() || local != null || receiverVariable != null;
        if (!hasFurtherInterface() || !keepsReceiver) {
            super.generateCode(scope, code, valueRequired);
            return;
        }
        Expression receiver = lhs;
        if (receiverVariable != null) {
            lhs = new NullChecked(receiver);
        } else if (local != null) {
            new NullChecked(receiver).generateCode(scope, code, true);
            code.pop();
        }
        generateImplicitLambda(scope, code, valueRequired);
        lhs = receiver;
    }

    private boolean hasFurtherInterface() {
        return expectedType instanceof IntersectionTypeBinding18 all
                && Arrays.stream(all.intersectingTypes)
                                .filter(type -> type.isInterface() && type.id != TypeIds.T_JavaIoSerializable)
                                .count()
                        > 1;
    }

    /** Unlike a lambda, a reference refuses a null receiver at once. It is a call so that ecj keeps its value. */
    private static final class NullChecked extends MessageSend {
        NullChecked(Expression value) {
            receiver = value;
            resolvedType = value.resolvedType;
        }

        @Override
        public void generateCode(BlockScope scope, CodeStream code, boolean valueRequired) {
            receiver.generateCode(scope, code, true);
            code.dup();
            code.invokeObjectGetClass();
            code.pop();
        }
    }
}
