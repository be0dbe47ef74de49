package io.morphweave.lang.internal.syntax;

import java.util.List;

/**
 * A {@code for} over members that stands in a body.
 *
 * @param number its place among the loops of its declaration
 * @param head all before the statement, as a block without declarations
 * @param open the parenthesis after the keyword
 * @param close its partner
 * @param loops the outermost loops in the statement
 */
public record LoopSyntax(
        int number,
        BlockSyntax head,
        Token keyword,
        Token open,
        Token close,
        List<Token> statement,
        List<LoopSyntax> loops) {
    public int end() {
        return statement.get(statement.size() - 1).end();
    }

    /** Whether the token is part of a class that this loop, or one in it, ranges over. */
    public boolean rangesOver(Token token) {
        return head.ranges().stream().anyMatch(range -> range.owner().tokens().contains(token))
                || loops.stream().anyMatch(loop -> loop.rangesOver(token));
    }
}
