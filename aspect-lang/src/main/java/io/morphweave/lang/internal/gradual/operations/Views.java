package io.morphweave.lang.internal.gradual.operations;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.sites.Rewrite;
import io.morphweave.lang.internal.sites.Span;
import io.morphweave.lang.internal.sites.Spans;
import io.morphweave.lang.internal.source.Fragment;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.gradual.DynMarker;
import java.util.List;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.CastExpression;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.MessageSend;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.jspecify.annotations.Nullable;

/** Lowers {@code (like I) e}, which the syntax tree holds as a cast, and checks what the static types settle. */
record Views(Spans spans) {
    Rewrite of(Use written, Span type) {
        CastExpression cast = (CastExpression) written.node();
        Span whole = spans.of(cast);
        Span operand = spans.of(cast.expression);
        String literal = CharOperation.toString(cast.type.getTypeName()) + ".class";
        String result = new Markers(spans.text().file(), whole.start()).result("java.lang.Object", "like", "");
        // A fault of the type shows in its literal too, and is reported once where both have one position.
        Fragment between = new Fragment(">" + DynMarker.AS + "(" + Markers.OF + literal + ", ", type.start());
        return edits -> {
            Markers.spell(edits, whole, List.of(type, operand), List.of(Markers.CLASS + ".<", "", result + ")"));
            edits.replace(/* start= */ type.end(), /* end= */ operand.start(), List.of(between));
        };
    }

    static boolean isView(MessageSend marker) {
        return Markers.isCall(marker, DynMarker.AS) && marker.arguments[0] instanceof MessageSend;
    }

    /** What is wrong with a view, as a round resolved its outer marker. */
    static @Nullable Diagnostic check(MessageSend view, BlockScope scope, Position position) {
        TypeBinding type = view.typeArguments[0].resolvedType;
        if (type == null || !type.isValidBinding()) {
            return null;
        }
        if (!(type instanceof ReferenceBinding wanted) || !wanted.isInterface() || wanted.isTypeVariable()) {
            return Diagnostic.error(Code.JAVA, position, "like takes an interface, and " + nameOf(type) + " is none")
                    .withFix("declare an interface with the methods that you need");
        }
        if (wanted.isSealed()) {
            return Diagnostic.error(Code.JAVA, position, nameOf(type) + " is sealed, so no view can implement it");
        }
        Expression value = ((MessageSend) ((MessageSend) view.arguments[0]).receiver).arguments[1];
        TypeBinding actual = value.resolvedType == null || Dyn.is(value) ? null : value.resolvedType;
        actual = actual != null && actual.isPrimitiveType() ? scope.boxing(actual) : actual;
        List<String> missing = actual == null ? List.of() : new ViewedMethods(scope, wanted).missingIn(actual);
        return actual == null || missing.isEmpty()
                ? null
                : Diagnostic.error(
                                Code.MISSING_MEMBER,
                                position,
                                nameOf(actual) + " is not like " + nameOf(type) + ": it has no method "
                                        + String.join(", and no method ", missing))
                        .withFix(
                                actual instanceof ReferenceBinding open && !open.isFinal()
                                        ? "if the value is of a subclass that has it, cast the value to dyn first"
                                        : "view it through an interface whose methods it has");
    }

    static String nameOf(TypeBinding type) {
        return Dyn.is(type) ? "dyn" : new String(type.shortReadableName());
    }
}
