package io.morphweave.lang.internal.syntax;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects a file's syntax errors, and what must change so that each gives no further ones. */
final class Recovery {
    final List<Diagnostic> diagnostics = new ArrayList<>();
    final List<Span> skipped = new ArrayList<>();
    final List<Integer> missingStatic = new ArrayList<>();

    /** Parses one declaration. If that fails, notes the error, passes over it and gives null. */
    <T> @Nullable T attempt(Cursor in, Supplier<? extends @Nullable T> parser) {
        int start = in.index();
        try {
            return parser.get();
        } catch (DiagnosticException e) {
            in.moveTo(start);
            in.skipDeclaration();
            skip(in.spanSince(start), e.diagnostic());
            return null;
        }
    }

    /** Parses declarations in braces, and gives those that have no error. */
    List<DeclarationSyntax> braced(Cursor in, Supplier<DeclarationSyntax> parser) {
        List<DeclarationSyntax> body = new ArrayList<>();
        in.expect("{");
        while (!in.atEnd()) {
            DeclarationSyntax declaration = in.accept(";") ? null : attempt(in, parser);
            if (declaration != null) {
                body.add(declaration);
            }
        }
        in.expect("}");
        return body;
    }

    void skip(Span span, Diagnostic reason) {
        skipped.add(span);
        diagnostics.add(reason);
    }
}
