package io.morphweave.lang.internal.syntax;

import java.util.List;

/**
 * An aspect, without its ordinary members.
 *
 * @param keyword the word {@code aspect}
 */
public record AspectSyntax(Token keyword, Token name, List<BlockSyntax> blocks) {}
