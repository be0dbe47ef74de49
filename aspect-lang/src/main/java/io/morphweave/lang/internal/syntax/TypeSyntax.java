package io.morphweave.lang.internal.syntax;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A well-formed type, as its tokens: giving it a meaning is left to ecj.
 *
 * @param tokens ending with {@code ...} for a parameter of variable arity
 */
public record TypeSyntax(List<Token> tokens) {
    public Token first() {
        return tokens.get(0);
    }

    /** Whether the type is this one word. */
    public boolean is(String word) {
        return isOneWord() && first().is(word);
    }

    public boolean isOneWord() {
        return tokens.size() == 1;
    }

    public boolean isVarargs() {
        return tokens.get(tokens.size() - 1).is("...");
    }

    public boolean isPrimitiveOrArray() {
        return first().isPrimitive() || tokens.get(tokens.size() - 1).is("]");
    }

    /** The words that could name a variable: those that no dot qualifies. */
    public List<Token> simpleNames() {
        return IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).isIdentifier()
                        && (i == 0 || !tokens.get(i - 1).is(".")))
                .mapToObj(tokens::get)
                .toList();
    }

    @Override
    public String toString() {
        return spelt(Token::text);
    }

    /** The type on one line, with this text for each name and bracket. */
    public String spelt(Function<Token, String> spelling) {
        return tokens.stream()
                .map(token -> switch (token.text()) {
                    case "extends", "super" -> " " + token.text() + " ";
                    case "," -> ", ";
                    default -> spelling.apply(token);
                })
                .collect(Collectors.joining());
    }
}
