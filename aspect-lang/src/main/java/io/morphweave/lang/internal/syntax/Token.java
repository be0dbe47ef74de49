package io.morphweave.lang.internal.syntax;

import java.util.Set;

/**
 * A word, a literal or a sign. Operators come one character at a time, apart from {@code ->} and
 * {@code ...}, since only ecj needs to understand expressions.
 *
 * @param text with unicode escapes decoded
 */
public record Token(Kind kind, String text, int start, int end) {
    /** What a token is. */
    public enum Kind {
        WORD,
        LITERAL,
        SIGN,
        END
    }

    private static final Set<String> PRIMITIVES =
            Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double");
    private static final Set<String> RESERVED = Set.of(
            ("_ abstract assert break case catch class const continue default do else enum extends false final finally for goto if"
                            + " implements import instanceof interface native new null package private protected public return static strictfp"
                            + " super switch synchronized this throw throws transient true try void volatile while")
                    .split(" ", -1));

    public boolean is(String wanted) {
        return text.equals(wanted);
    }

    /** 1 for a bracket that opens, -1 for one that closes, else 0. */
    int nesting() {
        return switch (text) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }

    public boolean isPrimitive() {
        return PRIMITIVES.contains(text);
    }

    /** Whether this can name a member: an identifier, with or without prefixes. */
    public boolean isName() {
        return kind == Kind.WORD && !isPrimitive() && !RESERVED.contains(text);
    }

    public boolean isIdentifier() {
        return isName() && prefix().isEmpty();
    }

    /** The prefixes of a word, each with its {@code #}. */
    public String prefix() {
        return kind == Kind.WORD ? text.substring(0, text.lastIndexOf('#') + 1) : "";
    }

    /** A word without its prefixes. */
    public String base() {
        return text.substring(prefix().length());
    }
}
