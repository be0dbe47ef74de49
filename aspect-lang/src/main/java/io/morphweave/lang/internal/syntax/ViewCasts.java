package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds each {@code (like I) e}. Before anything but an operand, {@code like} is a parameter's class. */
public final class ViewCasts {
    private static final String WORD = "like";
    private static final Set<String> AFTER_PARAMETERS = Set.of("throws", "implements", "when", "instanceof");
    private static final Set<String> IN_TYPE = Set.of(".", "<", ">", "?", "[", "]", "@", "&");

    /** The offsets of the word, of the type, of the parenthesis after it, and of the operand. */
    public record View(int word, int type, int closer, int operand) {}

    private ViewCasts() {}

    public static List<View> in(SourceFile file) {
        List<Token> tokens = file.isMorphweave() && file.text().contains(WORD) ? Lexer.tokensOrNone(file) : List.of();
        List<View> views = new ArrayList<>();
        for (int i = 1; i + 1 < tokens.size(); i++) {
            Token type = tokens.get(i + 1);
            if (tokens.get(i).is(WORD) && tokens.get(i - 1).is("(") && (type.isIdentifier() || type.isPrimitive())) {
                int end = endOfType(tokens, i + 1);
                if (tokens.get(end).is(")") && startsOperand(tokens.get(end + 1))) {
                    views.add(new View(
                            tokens.get(i).start(),
                            type.start(),
                            tokens.get(end).start(),
                            tokens.get(end + 1).start()));
                }
            }
        }
        return views;
    }

    private static int endOfType(List<Token> tokens, int start) {
        int at = start;
        for (int depth = 0; isInType(tokens.get(at), depth); at++) {
            depth += tokens.get(at).is("<") ? 1 : tokens.get(at).is(">") ? -1 : 0;
        }
        return at;
    }

    private static boolean isInType(Token token, int depth) {
        return token.kind() == Token.Kind.WORD || IN_TYPE.contains(token.text()) || (depth > 0 && token.is(","));
    }

    private static boolean startsOperand(Token token) {
        return switch (token.kind()) {
            case WORD -> !AFTER_PARAMETERS.contains(token.text());
            case LITERAL -> true;
            case SIGN -> token.is("(") || token.is("!") || token.is("~");
            case END -> false;
        };
    }
}
