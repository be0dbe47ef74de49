package io.morphweave.lang.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An aspect, without its ordinary members.
 *
 * @param switchable that word, if it is written
 * @param keyword the word {@code aspect}
 * @param precedes the aspects that follow that word
 * @param opening the brace that opens the body
 */
public record AspectSyntax(
        @Nullable Token switchable,
        Token keyword,
        Token name,
        List<TypeSyntax> precedes,
        Token opening,
        List<BlockSyntax> blocks) {}
