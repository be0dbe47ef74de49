package io.morphweave.lang.internal.syntax;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A type of the form {@code {T x | p}}.
 *
 * @param span with the braces
 * @param text the predicate, on one line
 * @param isTypeArgument whether it stands between angle brackets, where a primitive base is boxed
 */
public record RefinedSyntax(
        Span span, TypeSyntax base, Token binder, List<Token> predicate, String text, boolean isTypeArgument) {
    public Span baseSpan() {
        return Span.of(base.tokens());
    }

    public Span predicateSpan() {
        return Span.of(predicate);
    }

    /** The words of the predicate that may name a variable. */
    public List<Token> names() {
        return IntStream.range(0, predicate.size())
                .filter(i -> predicate.get(i).isIdentifier() && !is(i + 1, "("))
                .filter(i -> !is(i - 1, ".") && !(is(i - 1, ":") && is(i - 2, ":")))
                .mapToObj(predicate::get)
                .toList();
    }

    /** The names but for that of the value. */
    public List<Token> freeNames() {
        return names().stream().filter(name -> !name.is(binder.text())).toList();
    }

    private boolean is(int index, String word) {
        return index >= 0 && index < predicate.size() && predicate.get(index).is(word);
    }
}
