package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;

/** Refuses code that is nested too deeply, before any recursive phase meets it. */
public final class Nesting {
    private static final int LIMIT = 256;

    private Nesting() {}

    public static void check(SourceFile file) {
        int depth = 0;
        for (Token token : Lexer.tokensOrNone(file)) {
            depth = Math.max(0, depth + token.nesting());
            if (depth > LIMIT) {
                throw new DiagnosticException(
                        Diagnostic.error(
                                        Code.TOO_LARGE,
                                        file.position(token.start()),
                                        "brackets are nested more than " + LIMIT + " deep here, which is the limit")
                                .withFix(
                                        "close the brackets that were left open, or move the inner code to a method of its own"));
            }
        }
    }
}
