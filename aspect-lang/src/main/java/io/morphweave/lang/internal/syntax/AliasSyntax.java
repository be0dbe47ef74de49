package io.morphweave.lang.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A declaration {@code type N = ...;}.
 *
 * @param definition from the equals sign to the semicolon
 * @param base the type that is refined or renamed
 * @param refined null if the alias only renames another
 * @param needsStatic whether it is in a class, and does not say that it is static
 */
public record AliasSyntax(
        Token keyword,
        Token name,
        Span definition,
        Span base,
        @Nullable RefinedSyntax refined,
        boolean needsStatic) {}
