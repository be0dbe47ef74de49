package io.morphweave.lang.internal.syntax;

/** Parses the reason of a {@code forbid}: string literals or text blocks, joined by {@code +}. */
final class Reasons {
    private static final String TEXT_BLOCK = "\"\"\"";

    private Reasons() {}

    static String parse(Cursor in) {
        Token first = in.peek();
        if (first.is("{")) {
            throw in.error(first, "'forbid' has a reason in place of a body", "write \"the reason\"; here");
        }
        String reason = String.join("", in.separated("+", () -> literal(in))).strip();
        if (reason.isEmpty()) {
            throw in.error(first, "the reason is empty", "say what to do instead: each forbidden site shows this text");
        }
        return reason;
    }

    private static String literal(Cursor in) {
        Token token = in.peek();
        String text = token.text();
        if (!text.startsWith("\"")) {
            throw in.expected("the reason, as a string literal,");
        }
        in.next();
        String content = text.startsWith(TEXT_BLOCK)
                ? text.substring(TEXT_BLOCK.length(), text.length() - TEXT_BLOCK.length())
                        .stripIndent()
                : text.substring(1, text.length() - 1);
        try {
            return content.translateEscapes();
        } catch (IllegalArgumentException e) {
            throw in.error(token, "the reason has an invalid escape sequence");
        }
    }
}
