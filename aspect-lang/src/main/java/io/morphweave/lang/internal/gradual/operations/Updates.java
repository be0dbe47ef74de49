package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.sites.Spans;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.typesystem.internal.gradual.DynMarker;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ast.CompoundAssignment;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.PostfixExpression;
import org.eclipse.jdt.internal.compiler.ast.SingleNameReference;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;

/**
 * Lowers {@code v += e} and {@code v++}, where Java knows the variable and {@code dyn} is on either side, to plain
 * assignments. Unless the variable is a mere name, sealing supplies its old value, so that it is evaluated once.
 */
record Updates(Spans spans) {
    /** @param variable as a round resolved it */
    Rewrite of(Use written, Expression variable) {
        CompoundAssignment update = (CompoundAssignment) written.node();
        Markers markers = new Markers(spans.text().file(), written.key().anchor());
        TypeBinding type = variable.resolvedType.erasure();
        String descriptor = type.isPrimitiveType() ? new String(type.signature()) : "";
        String name = variable instanceof SingleNameReference single ? new String(single.token) : null;
        String old = name != null ? name : Markers.call(DynMarker.OLD + descriptor) + ")";
        String kind = name != null ? "operator" : DynMarker.UPDATE;
        String result =
                NewValue.of(variable, update.operatorToString(), kind, markers).closing();
        Span target = spans.of(update.lhs);
        if (written.form() == Use.Form.UPDATE) {
            Span value = spans.of(update.expression);
            return edits -> {
                target.upTo(value).replace(edits, " = ");
                edits.wrap(value.start(), value.end(), Edits.Layer.OPERAND, Markers.OF + old + ", ", result);
            };
        }
        boolean isPostfix = update instanceof PostfixExpression;
        String opening = isPostfix
                ? Markers.dynCall(DynMarker.BEFORE) + (name == null ? "" : name + ", ")
                : Markers.dynCall(DynMarker.AS);
        String operand = isPostfix && name == null ? Markers.call(DynMarker.KEEP) + old + ")" : old;
        Span whole = spans.of(update);
        List<String> texts = List.of(opening, " = " + Markers.OF + operand + result + ")");
        return edits -> Markers.spell(edits, whole, List.of(target), texts);
    }
}
