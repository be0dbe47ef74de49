package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Splits Java text into tokens. A {@code #} between two identifiers joins them into one word. */
final class Lexer {
    private static final String TEXT_BLOCK = "\"\"\"";

    /** The tokens, of which the last is the end, and where each {@code #} inside a word stands. */
    record Result(List<Token> tokens, List<Span> hashes) {}

    private final SourceFile file;
    private final DecodedText decoded;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Span> hashes = new ArrayList<>();
    private int at;

    private Lexer(SourceFile file) {
        this.file = file;
        this.decoded = new DecodedText(file);
        this.text = decoded.text();
    }

    /** Throws a {@link DiagnosticException} for a comment or literal without an end. */
    static Result lex(SourceFile file) {
        Lexer lexer = new Lexer(file);
        while (lexer.at < lexer.text.length()) {
            lexer.next();
        }
        lexer.add(Token.Kind.END, lexer.at);
        return new Result(lexer.tokens, lexer.hashes);
    }

    /** No tokens for a text with a lexical error, which is for a parser to report. */
    static List<Token> tokensOrNone(SourceFile file) {
        try {
            return lex(file).tokens();
        } catch (DiagnosticException e) {
            return List.of();
        }
    }

    private void next() {
        int start = at;
        char first = text.charAt(at);
        if (Character.isWhitespace(first)) {
            at++;
        } else if (text.startsWith("//", at)) {
            skipWhile(c -> !isLineBreak(c));
        } else if (text.startsWith("/*", at)) {
            int end = text.indexOf("*/", at + 2);
            if (end < 0) {
                throw unclosed(start, "comment");
            }
            at = end + 2;
        } else if (first == '"' || first == '\'') {
            quoted(text.startsWith(TEXT_BLOCK, at) ? TEXT_BLOCK : String.valueOf(first));
            add(Token.Kind.LITERAL, start);
        } else if (first >= '0' && first <= '9') {
            skipWhile(c -> c == '.' || Character.isJavaIdentifierPart(c));
            add(Token.Kind.LITERAL, start);
        } else if (startsIdentifier(at)) {
            word();
            add(Token.Kind.WORD, start);
        } else {
            at += signLength();
            add(Token.Kind.SIGN, start);
        }
    }

    private int signLength() {
        if (text.startsWith("...", at)) {
            return 3;
        }
        return text.startsWith("->", at) ? 2 : Character.charCount(text.codePointAt(at));
    }

    private void word() {
        skipWhile(Character::isJavaIdentifierPart);
        while (text.startsWith("#", at) && startsIdentifier(at + 1)) {
            hashes.add(new Span(decoded.offsetOf(at), decoded.offsetOf(at + 1)));
            at++;
            skipWhile(Character::isJavaIdentifierPart);
        }
    }

    private void quoted(String quote) {
        int start = at;
        boolean isBlock = quote.equals(TEXT_BLOCK);
        at += quote.length();
        if (isBlock) {
            requireLineEnd();
        }
        while (!text.startsWith(quote, at)) {
            if (at >= text.length() || (!isBlock && isLineBreak(text.charAt(at)))) {
                throw unclosed(start, isBlock ? "text block" : "literal");
            }
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        at += quote.length();
    }

    private void requireLineEnd() {
        skipWhile(c -> Character.isWhitespace(c) && !isLineBreak(c));
        if (at < text.length() && !isLineBreak(text.charAt(at))) {
            throw new DiagnosticException(Diagnostic.error(
                    Code.SYNTAX,
                    file.position(decoded.offsetOf(at)),
                    "a text block starts on the line after its opening quotes"));
        }
    }

    private boolean startsIdentifier(int index) {
        return index < text.length() && Character.isJavaIdentifierStart(text.codePointAt(index));
    }

    private void skipWhile(IntPredicate test) {
        while (at < text.length() && test.test(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
    }

    private void add(Token.Kind kind, int start) {
        tokens.add(new Token(kind, text.substring(start, at), decoded.offsetOf(start), decoded.offsetOf(at)));
    }

    private DiagnosticException unclosed(int start, String what) {
        return new DiagnosticException(Diagnostic.error(
                Code.SYNTAX, file.position(decoded.offsetOf(start)), "this " + what + " is never closed"));
    }

    private static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r';
    }
}
