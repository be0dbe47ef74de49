package io.morphweave.lang.internal.report;

import io.morphweave.lang.internal.jdt.EcjRun;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.CompoundAssignment;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.PostfixExpression;
import org.eclipse.jdt.internal.compiler.ast.PrefixExpression;
import org.eclipse.jdt.internal.compiler.ast.Reference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.FieldBinding;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/**
 * Finds the unchecked operations that javac warns of and ecj does not: a boxing or compound write to the field of a raw
 * type, and the conversions of a method reference.
 */
final class MissedUnchecked extends ASTVisitor {
    private final Map<Integer, String> found = new TreeMap<>();

    private MissedUnchecked() {}

    /** The messages, by lowered offset. */
    static Map<Integer, String> in(EcjRun.Unit unit) {
        MissedUnchecked walk = new MissedUnchecked();
        unit.ast().traverse(walk, unit.ast().scope, false);
        return walk.found;
    }

    @Override
    public boolean visit(Assignment assignment, @Nullable BlockScope scope) {
        FieldBinding field = assignment.lhs instanceof Reference target ? target.lastFieldBinding() : null;
        if (field != null
                && field.isValidBinding()
                && !field.isStatic()
                && field.declaringClass != null
                && field.declaringClass.isRawType()
                && TypeBinding.notEquals(field.original().type, field.type)) {
            found.put(
                    assignment.lhs.sourceStart,
                    "unchecked write to " + new String(field.name) + " as a member of the raw type "
                            + nameOf(field.declaringClass));
        }
        return true;
    }

    @Override
    public boolean visit(CompoundAssignment assignment, @Nullable BlockScope scope) {
        return visit((Assignment) assignment, scope);
    }

    @Override
    public boolean visit(PrefixExpression assignment, @Nullable BlockScope scope) {
        return visit((Assignment) assignment, scope);
    }

    @Override
    public boolean visit(PostfixExpression assignment, @Nullable BlockScope scope) {
        return visit((Assignment) assignment, scope);
    }

    @Override
    public boolean visit(ReferenceExpression reference, @Nullable BlockScope scope) {
        MethodBinding function = reference.descriptor;
        MethodBinding method = reference.binding;
        if (function == null || method == null || !function.isValidBinding() || !method.isValidBinding()) {
            return true;
        }
        // An unbound reference takes its receiver first.
        int skipped = function.parameters.length - method.parameters.length;
        for (int i = 0; !method.isVarargs() && skipped >= 0 && i < method.parameters.length; i++) {
            convert(reference, function.parameters[skipped + i], method.parameters[i]);
        }
        if (reference.isMethodReference()) {
            convert(reference, method.returnType, function.returnType);
        }
        return true;
    }

    private void convert(Expression at, TypeBinding from, TypeBinding to) {
        if (from.needsUncheckedConversion(to)) {
            found.putIfAbsent(at.sourceStart, "unchecked conversion from " + nameOf(from) + " to " + nameOf(to));
        }
    }

    private static String nameOf(TypeBinding type) {
        return new String(type.shortReadableName());
    }
}
