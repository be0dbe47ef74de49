package io.morphweave.lang.internal.syntax;

import java.util.List;

/** A range of source offsets, the end excluded. */
public record Span(int start, int end) {
    /** From the first token to the last. */
    public static Span of(List<Token> tokens) {
        return new Span(tokens.get(0).start(), tokens.get(tokens.size() - 1).end());
    }

    /** What lies between this and a later span. */
    public Span upTo(Span later) {
        return new Span(/* start= */ end, /* end= */ later.start);
    }
}
