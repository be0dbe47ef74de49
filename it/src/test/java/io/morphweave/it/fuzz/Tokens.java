package io.morphweave.it.fuzz;

import java.util.List;
import java.util.regex.Pattern;

/** A text cut into tokens, each with the blanks before it. Line comments are dropped. */
record Tokens(List<String> pieces) {
    private static final Pattern TOKEN =
            Pattern.compile("(\\s*)(?:(//.*)|\"(?:[^\"\\\\\\n]|\\\\.)*\"|[\\w$#]+|->|::|\\.\\.\\.|==|\\S)");

    static Tokens of(String text) {
        return new Tokens(TOKEN.matcher(text)
                .results()
                .map(token -> token.group(2) == null ? token.group() : token.group(1))
                .toList());
    }
}
