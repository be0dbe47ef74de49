package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.sites.Findings;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.sites.Spans;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.runtime.internal.dynamic.MethodReference;
import io.morphweave.typesystem.internal.gradual.DynMarker;
import io.morphweave.typesystem.internal.model.ClassType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.ast.Assignment;
import org.eclipse.jdt.internal.compiler.ast.CompoundAssignment;
import org.eclipse.jdt.internal.compiler.ast.FieldReference;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.ast.OperatorExpression;
import org.eclipse.jdt.internal.compiler.ast.PostfixExpression;
import org.eclipse.jdt.internal.compiler.ast.PrefixExpression;
import org.eclipse.jdt.internal.compiler.ast.QualifiedNameReference;
import org.eclipse.jdt.internal.compiler.ast.ReferenceExpression;
import org.eclipse.jdt.internal.compiler.lookup.MethodBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.jspecify.annotations.Nullable;

/** Lowers the calls, fields and elements of {@code dyn} values. The uses are those of the syntax tree. */
record MemberOperations(Spans spans, Findings findings) {
    /** @param packs has a {@code *} at the index of each argument that is a pack */
    Rewrite call(Use use, String packs) {
        String name = new String(((MessageSend) use.node()).selector);
        String late = variableName(use);
        late = late == null && packs.contains("*") ? Markers.quoted(name) : late;
        String result = late == null
                ? markersOf(use).result("call", name)
                : markersOf(use).result(DynMarker.LATE + "call", packs);
        return apply(spans.of(use.node()), operandsOf(use), late, result);
    }

    /** A field or an element, with the assignment to it if there is one. */
    Rewrite variable(Use use) {
        Markers markers = markersOf(use);
        boolean isField = use.form() == Use.Form.FIELD;
        String late = isField ? variableName(use) : null;
        String name = isField && late == null ? nameOf(use) : "";
        String timing = late == null ? "" : DynMarker.LATE;
        String read = markers.result(timing + (isField ? "get" : "index"), name);
        String store = markers.result(timing + (isField ? "set" : "store"), name);
        List<Span> parts = new ArrayList<>(operandsOf(use));
        Assignment write = use.write();
        if (write == null) {
            return apply(wholeOf(use), parts, late, read);
        }
        if (!(write instanceof CompoundAssignment update)) {
            parts.add(spans.of(write.expression));
            return apply(spans.of(write), parts, late, store);
        }
        // The read copies the operands of the write, so an index must take one slot whatever its type.
        List<String> texts =
                new ArrayList<>(isField ? List.of(Markers.OF) : List.of(Markers.OF, ", (java.lang.Object) ("));
        String value = (isField ? "" : ")") + (late == null ? "" : ", " + late) + ", " + Markers.OF;
        String old = Markers.OF + read;
        String rest = markers.result("operator", update.operatorToString()) + store;
        if (update instanceof PostfixExpression) {
            texts.set(0, Markers.dynCall(DynMarker.BEFORE) + Markers.OF);
            texts.add(value + Markers.call(DynMarker.KEEP) + old + ")" + rest + ")");
        } else if (update instanceof PrefixExpression) {
            texts.add(value + old + rest);
        } else {
            parts.add(spans.of(update.expression));
            texts.addAll(List.of(value + old + ", ", rest));
        }
        Span whole = spans.of(update);
        return edits -> Markers.spell(edits, whole, parts, texts);
    }

    /**
     * {@code d::m} becomes a reference to a method of an object that holds {@code d}. For {@code dyn::m} it holds none.
     *
     * @param function the method that it implements, once that is known. Its types bear on the call.
     */
    Rewrite reference(Use use, boolean isUnbound, @Nullable MethodBinding function) {
        ReferenceExpression reference = (ReferenceExpression) use.node();
        String type = function == null || !function.isValidBinding()
                ? ""
                : Stream.of(function.parameters).map(MemberOperations::erased).collect(Collectors.joining("", "(", ")"))
                        + erased(function.returnType);
        String bound = markersOf(use)
                .result(MethodReference.class.getName(), DynMarker.REFERENCE, new String(reference.selector) + type);
        boolean givesDyn = !type.isEmpty() && function != null && function.returnType.id == TypeIds.T_JavaLangObject;
        Span receiver = spans.of(reference.lhs);
        Span name = spans.wordAfter(use.key().anchor(), "");
        return edits -> {
            if (isUnbound) {
                receiver.replace(edits, Markers.OF + bound);
            } else {
                edits.wrap(receiver.start(), receiver.end(), Edits.Layer.OPERAND, Markers.OF, bound);
            }
            receiver.upTo(name).replace(edits, givesDyn ? "::<" + Dyn.SOURCE + ">" : "::");
            name.replace(edits, "call");
        };
    }

    private static String erased(TypeBinding type) {
        TypeBinding element = type.erasure().leafComponentType();
        boolean hasName = element.isValidBinding() && element.id != TypeIds.T_void && !element.isLocalType();
        return hasName ? new String(type.erasure().signature()) : ClassType.OBJECT.descriptor();
    }

    /** An operator, which needs no more than its operands either. */
    Rewrite operator(Use use, boolean isComparison) {
        Markers markers = markersOf(use);
        String sign = ((OperatorExpression) use.node()).operatorToString();
        return apply(
                spans.of(use.node()),
                operandsOf(use),
                null,
                isComparison ? markers.primitiveResult("Z", "operator", sign) : markers.result("operator", sign));
    }

    private @Nullable String variableName(Use use) {
        return findings.variableNameAt(spans.text().file(), use.key().anchor());
    }

    /** @param name an operand to put after the first */
    private static Rewrite apply(Span whole, List<Span> operands, @Nullable String name, String result) {
        List<String> texts = new ArrayList<>(List.of(Markers.OF));
        texts.addAll(Collections.nCopies(operands.size() - 1, ", "));
        texts.add(result);
        texts.set(1, (name == null ? "" : ", " + name) + texts.get(1));
        return edits -> Markers.spell(edits, whole, operands, texts);
    }

    private List<Span> operandsOf(Use use) {
        return use.node() instanceof QualifiedNameReference chain
                ? List.of(upTo(chain, use.token() - 1))
                : use.operands().stream().map(spans::of).toList();
    }

    private Span wholeOf(Use use) {
        return use.node() instanceof QualifiedNameReference chain && use.token() < chain.tokens.length - 1
                ? upTo(chain, use.token())
                : spans.of(use.node());
    }

    private Span upTo(QualifiedNameReference chain, int token) {
        return spans.between((int) (chain.sourcePositions[0] >>> 32), (int) chain.sourcePositions[token]);
    }

    private static String nameOf(Use use) {
        return new String(
                use.node() instanceof QualifiedNameReference chain
                        ? chain.tokens[use.token()]
                        : ((FieldReference) use.node()).token);
    }

    private Markers markersOf(Use use) {
        return new Markers(spans.text().file(), use.key().anchor());
    }
}
