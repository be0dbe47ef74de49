package io.morphweave.lang.internal.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Declarations under one {@code for}, or one that stands alone.
 *
 * @param names the name variables
 * @param range for advice that stands alone, the one that its header spells out
 */
public record BlockSyntax(
        Span span,
        List<Variable> variables,
        List<Token> names,
        boolean standsAlone,
        @Nullable RangeSyntax range,
        List<Condition> conditions,
        List<DeclarationSyntax> declarations) {
    /** {@code @A X extends B & C}, {@code ref R} or {@code U*}. */
    public record Variable(
            List<TypeSyntax> annotations, boolean isRef, Token name, boolean isPack, List<TypeSyntax> bounds) {}

    /** A nested {@code some} or {@code no}. */
    public record Condition(boolean mustExist, RangeSyntax range) {}

    /** The block's own range, then those of its conditions. */
    public List<RangeSyntax> ranges() {
        return Stream.concat(Stream.ofNullable(range), conditions.stream().map(Condition::range))
                .toList();
    }

    /** The ranges of the {@code some} conditions. */
    public List<RangeSyntax> witnesses() {
        return conditions.stream()
                .filter(Condition::mustExist)
                .map(Condition::range)
                .toList();
    }

    public @Nullable Variable variable(String name) {
        return variables.stream()
                .filter(variable -> variable.name().is(name))
                .findFirst()
                .orElse(null);
    }

    public boolean isNameVariable(String word) {
        return names.stream().anyMatch(name -> name.is(word));
    }

    /** The pack that the type consists of, if it is one. */
    public @Nullable Variable packOf(TypeSyntax type) {
        Variable variable = type.isOneWord() ? variable(type.first().text()) : null;
        return variable != null && variable.isPack() ? variable : null;
    }

    public BlockSyntax with(List<DeclarationSyntax> kept) {
        return new BlockSyntax(span, variables, names, standsAlone, range, conditions, kept);
    }
}
