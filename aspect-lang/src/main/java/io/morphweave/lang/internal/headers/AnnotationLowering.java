package io.morphweave.lang.internal.headers;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.syntax.DeclarationSyntax;
import io.morphweave.lang.internal.syntax.Span;
import io.morphweave.lang.internal.syntax.Token;
import io.morphweave.lang.internal.syntax.TypeSyntax;
import io.morphweave.typesystem.internal.aspect.Declaration;
import java.util.List;

/**
 * Leaves the annotations of an add where they stand, and builds a field or method of the same form around them. Ecj so
 * checks and compiles them by Java's rules, and the weaver copies them from there.
 */
final class AnnotationLowering {
    private final Edits edits;
    private final StringBuilder pending = new StringBuilder("static ");
    private int done;

    private AnnotationLowering(int start, Edits edits) {
        this.edits = edits;
        this.done = start;
    }

    /** Replaces the start of a declaration that has annotations, and gives the offset of the rest. */
    static int lower(DeclarationSyntax declaration, Edits edits) {
        return new AnnotationLowering(declaration.span().start(), edits).holderOf(declaration);
    }

    private int holderOf(DeclarationSyntax declaration) {
        keep(declaration.annotations().own());
        pending.append(formOf(declaration.signature().result()))
                .append(Declaration.annotationHolder(declaration.ordinal()));
        if (declaration.kind() == Declaration.Kind.ADD_FIELD) {
            pending.append("; ");
        } else {
            pending.append("(");
            List<TypeSyntax> parameters = declaration.signature().parameters();
            for (int i = 0; i < parameters.size(); i++) {
                pending.append(i == 0 ? "" : ", ");
                keep(declaration.annotations().parameters().get(i));
                pending.append(formOf(parameters.get(i))).append("$p").append(i);
            }
            pending.append(") { throw null; } ");
        }
        edits.close(done, pending.toString());
        return done;
    }

    private void keep(List<Span> annotations) {
        for (Span annotation : annotations) {
            edits.replace(done, annotation.start(), pending + " ");
            pending.setLength(0);
            done = annotation.end();
        }
    }

    /** A type without variables. It has the same dimensions, since a type annotation marks the element type. */
    private static String formOf(TypeSyntax type) {
        StringBuilder dimensions = new StringBuilder();
        for (Token token : type.tokens()) {
            if (token.is("[") || token.is("]") || token.is("...")) {
                dimensions.append(token.text());
            } else {
                dimensions.setLength(0);
            }
        }
        return type.is("void") ? " void " : " int" + dimensions + " ";
    }
}
