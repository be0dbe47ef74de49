package io.morphweave.cli.internal;

import java.util.ArrayList;
import java.util.List;

/** Splits the text of an argument file by javac's rules. */
final class ArgumentLexer {
    private static final String BLANKS = " \t\f\r\n";
    private static final char UNQUOTED = 0;

    private final String text;
    private int at;

    private ArgumentLexer(String text) {
        this.text = text;
    }

    static List<String> split(String text) {
        ArgumentLexer lexer = new ArgumentLexer(text);
        List<String> words = new ArrayList<>();
        for (lexer.skipBlanks(); lexer.at < text.length(); lexer.skipBlanks()) {
            if (lexer.isAt("#")) {
                lexer.skipLine();
            } else {
                words.add(lexer.word());
            }
        }
        return words;
    }

    /** A quotation may start inside a word, and ends with its line at the latest. */
    private String word() {
        StringBuilder word = new StringBuilder();
        char quote = UNQUOTED;
        while (at < text.length() && !isAt(quote == UNQUOTED ? BLANKS : "\r\n")) {
            char next = text.charAt(at++);
            if (quote == UNQUOTED && (next == '"' || next == '\'')) {
                quote = next;
            } else if (next == quote) {
                quote = UNQUOTED;
            } else if (next == '\\' && quote != UNQUOTED && at < text.length()) {
                escape(word);
            } else {
                word.append(next);
            }
        }
        return word.toString();
    }

    private void escape(StringBuilder word) {
        char next = text.charAt(at++);
        switch (next) {
            case '\r', '\n' -> skipBlanks();
            case 'n' -> word.append('\n');
            case 'r' -> word.append('\r');
            case 't' -> word.append('\t');
            case 'f' -> word.append('\f');
            default -> word.append(next);
        }
    }

    private void skipBlanks() {
        while (isAt(BLANKS)) {
            at++;
        }
    }

    private void skipLine() {
        while (at < text.length() && !isAt("\r\n")) {
            at++;
        }
    }

    private boolean isAt(String characters) {
        return at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
    }
}
