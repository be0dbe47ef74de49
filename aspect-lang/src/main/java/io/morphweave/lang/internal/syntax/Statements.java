package io.morphweave.lang.internal.syntax;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;

/** Finds where a statement ends, and leaves it to ecj to say whether it is right. */
final class Statements {
    private static final int MAX_DEPTH = 256;

    private Statements() {}

    static void skip(Cursor in) {
        skip(in, 0);
    }

    private static void skip(Cursor in, int depth) {
        if (depth > MAX_DEPTH) {
            throw new DiagnosticException(in.diagnostic(
                    Code.TOO_LARGE,
                    in.peek(),
                    "statements are nested more than " + MAX_DEPTH + " deep here, which is the limit"));
        }
        while (in.peek().isIdentifier() && in.peek(1).is(":") && !in.peek(2).is(":")) {
            in.next();
            in.next();
        }
        switch (in.peek().text()) {
            case "{" -> in.skip();
            case "if" -> conditional(in, depth);
            case "try" -> guarded(in);
            case "for", "while", "switch", "synchronized" -> headed(in, depth);
            case "<", "[" -> {
                PatternParser lists = new PatternParser(in);
                lists.variables();
                lists.names();
                headed(in, depth);
            }
            case "do" -> {
                in.next();
                skip(in, depth + 1);
                simple(in);
            }
            default -> simple(in);
        }
    }

    private static void headed(Cursor in, int depth) {
        in.next();
        in.skip();
        skip(in, depth + 1);
    }

    private static void conditional(Cursor in, int depth) {
        do {
            headed(in, depth);
            if (!in.accept("else")) {
                return;
            }
        } while (in.at("if"));
        skip(in, depth + 1);
    }

    private static void guarded(Cursor in) {
        do {
            in.next();
            if (in.at("(")) {
                in.skip();
            }
            if (!in.at("{")) {
                throw in.expected("'{'");
            }
            in.skip();
        } while (in.at("catch") || in.at("finally"));
    }

    private static void simple(Cursor in) {
        if (in.atEnd()) {
            throw in.expected("a statement");
        }
        while (!in.at(";") && !in.atEnd()) {
            in.skip();
        }
        in.expect(";");
    }
}
