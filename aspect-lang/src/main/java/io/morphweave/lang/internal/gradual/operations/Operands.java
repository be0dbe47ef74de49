package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.sites.Round;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.BinaryExpression;
import org.eclipse.jdt.internal.compiler.ast.EqualExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.NameReference;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.eclipse.jdt.internal.compiler.lookup.VariableBinding;
import org.jspecify.annotations.Nullable;

/**
 * What one round shows of the types of operands. It counts the result of an operation on {@code dyn} as {@code dyn}
 * before that is lowered, so that a chain of them takes one round.
 */
final class Operands {
    private final Set<ASTNode> results = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Round round;
    private final boolean isSettled;

    /** @param isSettled whether an {@code Object} is one, and not the result of a site that is still undecided */
    Operands(Round round, boolean isSettled) {
        this.round = round;
        this.isSettled = isSettled;
    }

    void givesDyn(Use use) {
        results.add(use.node());
    }

    private boolean isOperation(Expression operand) {
        return results.contains(operand);
    }

    boolean isDyn(Expression operand) {
        return isOperation(operand) || Dyn.is(operand);
    }

    boolean hasDynReceiver(Use use) {
        return (use.node() instanceof QualifiedNameReference chain && use.form() == Use.Form.FIELD)
                ? isOperation(chain) || Dyn.is(typeOf(chain, use.token() - 1))
                : isDyn(use.first());
    }

    /** Whether Java has no meaning for the operator, or the wrong one. */
    boolean needsRunTime(BinaryExpression binary) {
        if (isDyn(binary.left) == isDyn(binary.right)) {
            return isDyn(binary.left);
        }
        TypeBinding other = (isDyn(binary.left) ? binary.right : binary.left).resolvedType;
        if (other == null || !other.isValidBinding()) {
            return false;
        }
        if (binary instanceof EqualExpression) {
            return isPrimitiveOrBox(other);
        }
        boolean isConcatenation = other.id == TypeIds.T_JavaLangString
                && binary.operatorToString().equals("+");
        return !isConcatenation && (isSettled || other.id != TypeIds.T_JavaLangObject);
    }

    /** An update of a field or element of a {@code dyn} value is lowered with that. One of a string is Java's. */
    boolean updatesAtRunTime(Use update) {
        Expression variable = update.first();
        return !isOperation(variable)
                && (Dyn.is(variable)
                        || (isPrimitiveOrBox(variable.resolvedType)
                                && update.operands().stream().anyMatch(this::isDyn)));
    }

    /** One character for each argument of the call: {@code *} for a pack. */
    String packsIn(Use call) {
        return call.operands().stream()
                .skip(1)
                .map(each ->
                        round.typeOf(each.resolvedType) instanceof TypeVar variable && variable.isPack() ? "*" : "-")
                .collect(Collectors.joining());
    }

    /** Ecj overwrites the type of a resource that it refuses, so this looks where the type came from. */
    boolean isDynResource(Use resource) {
        if (resource.node() instanceof LocalDeclaration local) {
            return CharOperation.toString(local.type.getTypeName()).equals("var")
                    ? isDyn(resource.first())
                    : Dyn.is(local.type.resolvedType);
        }
        if (resource.node() instanceof QualifiedNameReference chain) {
            return Dyn.is(typeOf(chain, chain.tokens.length - 1));
        }
        Binding binding = resource.node() instanceof FieldReference field
                ? field.binding
                : resource.node() instanceof NameReference name ? name.binding : null;
        return binding instanceof VariableBinding variable && Dyn.is(variable.type);
    }

    /** Before {@code ::} the word is parsed as a name, and is the type only if Java knows nothing by it. */
    static boolean isTypeDyn(Expression qualifier) {
        return qualifier instanceof SingleNameReference name
                && new String(name.token).equals("dyn")
                && name.binding != null
                && !name.binding.isValidBinding();
    }

    static boolean isPrimitiveOrBox(@Nullable TypeBinding type) {
        return type != null && (type.isPrimitiveType() || type.erasure().isBoxedPrimitiveType());
    }

    /** The type of the variable that a name in the chain stands for, if it stands for one. */
    private static @Nullable TypeBinding typeOf(QualifiedNameReference chain, int token) {
        int field = token - chain.indexOfFirstFieldBinding;
        Binding binding = field == -1
                ? chain.binding
                : field >= 0 && chain.otherBindings != null && field < chain.otherBindings.length
                        ? chain.otherBindings[field]
                        : null;
        return binding instanceof VariableBinding variable && variable.isValidBinding() ? variable.type : null;
    }
}
