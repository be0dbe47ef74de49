package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.source.LoweredText;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;

/** Finds where the nodes of a lowered text, and their tokens, stand in the source. */
public record Spans(LoweredText text) {
    /** With any parentheses around the node. */
    public Span of(ASTNode node) {
        return between(node.sourceStart, node.sourceEnd);
    }

    /** Ecj packs the first and last offset of a token into one number. */
    Span of(long token) {
        return between((int) (token >>> 32), (int) token);
    }

    public Span between(int first, int last) {
        return new Span(text.toSource(first), text.toSource(last) + 1);
    }

    /** The one word of a name or of {@code this}, without its parentheses. */
    public Span wordOf(ASTNode node) {
        int start = skip(text.toSource(node.sourceStart), "(");
        return wordAt(start);
    }

    /** The word that follows, after any of the punctuation. */
    public Span wordAfter(int offset, String punctuation) {
        return wordAt(skip(offset, punctuation));
    }

    /** The next offset that holds no blank, no comment and none of the characters. */
    public int skip(int offset, String characters) {
        String source = text.file().text();
        int at = offset;
        while (at < source.length()) {
            if (source.startsWith("/*", at)) {
                int end = source.indexOf("*/", at + 2);
                at = end < 0 ? source.length() : end + 2;
            } else if (source.startsWith("//", at)) {
                while (at < source.length() && source.charAt(at) != '\n' && source.charAt(at) != '\r') {
                    at++;
                }
            } else if (Character.isWhitespace(source.charAt(at)) || characters.indexOf(source.charAt(at)) >= 0) {
                at++;
            } else {
                break;
            }
        }
        return at;
    }

    private Span wordAt(int start) {
        String source = text.file().text();
        int end = start;
        while (end < source.length() && isInWord(source.charAt(end))) {
            end++;
        }
        return new Span(start, end);
    }

    /** A backslash starts a Unicode escape. */
    private static boolean isInWord(char c) {
        return Character.isJavaIdentifierPart(c) || Character.isSurrogate(c) || c == '#' || c == '\\';
    }
}
