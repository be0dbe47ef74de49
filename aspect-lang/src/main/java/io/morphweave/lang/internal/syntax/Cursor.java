package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The parsers' place in a file's tokens. A failed expectation is a {@link DiagnosticException}. */
final class Cursor {
    private final SourceFile file;
    private final List<Token> tokens;
    /** For a bracket that opens, the index of the one that closes it; for any other token, 0. */
    private final int[] closers;

    private int index;

    /** Fails unless the braces pair up, since nothing else tells where a body ends. */
    Cursor(SourceFile file, List<Token> tokens) {
        this.file = file;
        this.tokens = tokens;
        this.closers = new int[tokens.size()];
        pairBrackets();
    }

    int index() {
        return index;
    }

    void moveTo(int target) {
        index = target;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(index + ahead, tokens.size() - 1));
    }

    boolean at(String text) {
        return peek().is(text);
    }

    /** Whether the tokens of the enclosing braces, or of the file, are used up. */
    boolean atEnd() {
        return at("}") || peek().kind() == Token.Kind.END;
    }

    Token next() {
        Token token = peek();
        index = Math.min(index + 1, tokens.size() - 1);
        return token;
    }

    boolean accept(String text) {
        boolean found = at(text);
        if (found) {
            next();
        }
        return found;
    }

    Token expect(String text) {
        if (!at(text)) {
            throw expected("'" + text + "'");
        }
        return next();
    }

    Token identifier(String what) {
        if (!peek().isIdentifier()) {
            throw expected(what);
        }
        return next();
    }

    /** A member's name, which may have prefixes. */
    Token name() {
        if (!peek().isName()) {
            throw expected("a member's name");
        }
        return next();
    }

    /** One or more elements with a separator between them. */
    <T> List<T> separated(String separator, Supplier<T> element) {
        List<T> elements = new ArrayList<>();
        do {
            elements.add(element.get());
        } while (accept(separator));
        return elements;
    }

    /** Any number of elements, with commas, in parentheses. */
    <T> List<T> parenthesized(Supplier<T> element) {
        expect("(");
        List<T> elements = at(")") ? List.of() : separated(",", element);
        expect(")");
        return elements;
    }

    /** Passes over one token or, if it opens a bracket, over all up to its partner. */
    void skip() {
        index = Math.max(index, closers[index]);
        next();
    }

    /** Passes over the rest of a member or top-level declaration, whatever it holds. */
    void skipDeclaration() {
        boolean inInitializer = false;
        while (!atEnd()) {
            boolean ends = (at(";") && !startsCondition()) || (at("{") && !inInitializer);
            inInitializer |= at("=");
            skip();
            if (ends) {
                return;
            }
        }
    }

    /** Whether this semicolon is one of a {@code for} that lacks a parenthesis. No member starts as a condition does. */
    private boolean startsCondition() {
        boolean isMember = peek(1).isName()
                && peek(2).isName()
                && Set.of("(", "=", ";", ",").contains(peek(3).text());
        return (peek(1).is("some") || peek(1).is("no")) && !isMember;
    }

    /** The tokens from an earlier index up to here. */
    List<Token> since(int start) {
        return tokens.subList(start, index);
    }

    Span spanSince(int start) {
        return new Span(tokens.get(start).start(), tokens.get(index - 1).end());
    }

    DiagnosticException expected(String what) {
        Token found = peek();
        String description = switch (found.kind()) {
            case END -> "the end of the file";
            case LITERAL -> "a literal";
            case WORD, SIGN -> "'" + found.text() + "'";
        };
        return error(found, "expected " + what + " but found " + description);
    }

    DiagnosticException error(Token token, String message) {
        return new DiagnosticException(diagnostic(Code.SYNTAX, token, message));
    }

    DiagnosticException error(Token token, String message, String fix) {
        return new DiagnosticException(diagnostic(Code.SYNTAX, token, message).withFix(fix));
    }

    DiagnosticException unsupported(Token token, String feature) {
        return new DiagnosticException(diagnostic(Code.UNSUPPORTED, token, feature + " is not supported"));
    }

    Diagnostic diagnostic(Code code, Token token, String message) {
        return Diagnostic.error(code, file.position(token.start()), message);
    }

    /** A parenthesis without a partner inside its braces stays unpaired, for a parser to report. */
    private void pairBrackets() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("{") || token.is("(")) {
                open.push(i);
            } else if (token.is(")")
                    && !open.isEmpty()
                    && tokens.get(open.element()).is("(")) {
                closers[open.pop()] = i;
            } else if (token.is("}")) {
                dropParentheses(open);
                if (open.isEmpty()) {
                    throw error(token, "this '}' closes nothing");
                }
                closers[open.pop()] = i;
            }
        }
        dropParentheses(open);
        if (!open.isEmpty()) {
            throw error(tokens.get(open.element()), "this '{' is never closed");
        }
    }

    private void dropParentheses(Deque<Integer> open) {
        while (!open.isEmpty() && tokens.get(open.element()).is("(")) {
            open.pop();
        }
    }
}
