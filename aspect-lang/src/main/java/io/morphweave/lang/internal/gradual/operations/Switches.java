package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.sites.Spans;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.runtime.BadCastException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.BinaryExpression;
import org.eclipse.jdt.internal.compiler.ast.CaseStatement;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.ConditionalExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FakeDefaultLiteral;
import org.eclipse.jdt.internal.compiler.ast.NullLiteral;
import org.eclipse.jdt.internal.compiler.ast.Pattern;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.ast.StringLiteral;
import org.eclipse.jdt.internal.compiler.ast.SwitchExpression;
import org.eclipse.jdt.internal.compiler.ast.SwitchStatement;
import org.eclipse.jdt.internal.compiler.impl.Constant;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.InvocationSite;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.eclipse.jdt.internal.compiler.lookup.VariableBinding;
import org.jspecify.annotations.Nullable;

/** Lowers a switch over a {@code dyn} value. Its labels tell what the value must be. */
record Switches(Spans spans) {
    /** Null for a switch that Java allows on any object: one of patterns, null and qualified enum constants. */
    @Nullable
    Rewrite of(Use written, Use resolved) {
        SwitchStatement choice = (SwitchStatement) written.node();
        List<Expression> labels = labelsOf(choice);
        BlockScope scope = resolved.scope();
        if (scope == null) {
            return null;
        }
        Span value = spans.of(choice.expression);
        Markers markers = new Markers(spans.text().file(), value.start());
        if (labels.isEmpty()) {
            String anyInt = "java.lang.System.identityHashCode(java.util.Objects.requireNonNull(";
            return edits -> edits.wrap(value.start(), value.end(), Edits.Layer.OPERAND, anyInt, "))");
        }
        List<Expression> constants =
                labels.stream().filter(label -> !suitsAnyObject(label, scope)).toList();
        if (constants.isEmpty()) {
            return null;
        }
        if (constants.stream()
                .anyMatch(label -> label instanceof SingleNameReference && constantOf(label, scope) == null)) {
            return edits -> byName(choice, markers, edits);
        }
        if (constants.stream().anyMatch(label -> isText(label, scope))) {
            return edits -> markers.toClass(edits, value, "", "java.lang.String", "");
        }
        return constants.size() == labels.size()
                ? edits -> markers.toPrimitive(edits, value, "toInt")
                : edits -> markers.unlessNull(edits, value, "toInt", "", "");
    }

    private static boolean suitsAnyObject(Expression label, BlockScope scope) {
        return label instanceof Pattern
                || label instanceof NullLiteral
                || label instanceof FakeDefaultLiteral
                || (label instanceof QualifiedNameReference && constantOf(label, scope) == null);
    }

    /** The enum is not known, so its constants go by their names, and no list of them is complete. */
    private void byName(SwitchStatement choice, Markers markers, Edits edits) {
        List<Expression> labels = labelsOf(choice);
        Span value = spans.of(choice.expression);
        if (labels.stream().anyMatch(NullLiteral.class::isInstance)) {
            markers.unlessNull(edits, value, "<java.lang.Enum<?>>to", ", java.lang.Enum.class", ".name()");
        } else {
            markers.toClass(edits, value, "", "java.lang.Enum", ".name()");
        }
        for (Expression label : labels) {
            if (label instanceof SingleNameReference name) {
                spans.wordOf(name).replace(edits, Markers.quoted(new String(name.token)));
            }
        }
        List<CaseStatement> cases = casesOf(choice);
        if (cases.stream().noneMatch(each -> each.constantExpressions.length == 0)
                && labels.stream().noneMatch(FakeDefaultLiteral.class::isInstance)
                && choice instanceof SwitchExpression) {
            String message = Markers.quoted("the switch at " + markers.position() + " has no case for this constant");
            edits.open(
                    spans.of(cases.get(0)).start(),
                    "default" + (cases.get(0).isSwitchRule ? " ->" : ":") + " throw new "
                            + BadCastException.class.getName() + "(" + message + "); ");
        }
    }

    private static boolean isText(Expression label, BlockScope scope) {
        if (label instanceof BinaryExpression sum) {
            return isText(sum.left, scope) || isText(sum.right, scope);
        }
        if (label instanceof CastExpression cast) {
            return isText(cast.expression, scope);
        }
        if (label instanceof ConditionalExpression choice) {
            return isText(choice.valueIfTrue, scope);
        }
        Constant constant = constantOf(label, scope);
        return label instanceof StringLiteral || (constant != null && constant.typeID() == TypeIds.T_JavaLangString);
    }

    /** Ecj does not resolve the labels of a switch whose value it refuses. */
    private static @Nullable Constant constantOf(Expression label, BlockScope scope) {
        Binding binding = null;
        if (label instanceof SingleNameReference name) {
            binding = scope.getBinding(name.token, Binding.VARIABLE, new SingleNameReference(name.token, 0), true);
        } else if (label instanceof QualifiedNameReference name) {
            InvocationSite site = new QualifiedNameReference(name.tokens, name.sourcePositions, 0, 0);
            binding = scope.getBinding(name.tokens, Binding.VARIABLE, site, true);
        }
        Constant constant = binding instanceof VariableBinding variable && variable.isValidBinding()
                ? variable.constant(scope)
                : null;
        return Constant.NotAConstant.equals(constant) ? null : constant;
    }

    private static List<Expression> labelsOf(SwitchStatement choice) {
        return casesOf(choice).stream()
                .flatMap(each -> Stream.of(each.constantExpressions))
                .toList();
    }

    private static List<CaseStatement> casesOf(SwitchStatement choice) {
        return Stream.ofNullable(choice.statements)
                .flatMap(Stream::of)
                .filter(CaseStatement.class::isInstance)
                .map(CaseStatement.class::cast)
                .toList();
    }
}
