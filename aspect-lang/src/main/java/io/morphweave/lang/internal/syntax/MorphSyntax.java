package io.morphweave.lang.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A morphing class, without its ordinary members.
 *
 * @param superclass what follows {@code extends} in a class
 * @param interfaces what follows {@code implements}, or {@code extends} in an interface
 * @param blocks its {@code for} members; each has the class's parameters as its first variables
 */
public record MorphSyntax(
        Span span,
        Token name,
        List<BlockSyntax.Variable> parameters,
        @Nullable Supertype superclass,
        List<Supertype> interfaces,
        List<BlockSyntax> blocks) {
    /** A type in the class's header, and the keyword or comma before it. */
    public record Supertype(Token before, TypeSyntax type) {}

    /** The class's parameter that the type consists of, if it is one. */
    public BlockSyntax.@Nullable Variable parameterOf(TypeSyntax type) {
        return parameters.stream()
                .filter(parameter -> type.is(parameter.name().text()))
                .findFirst()
                .orElse(null);
    }

    /** The parameter that the class extends, if it extends one. */
    public @Nullable Token extended() {
        return superclass == null || parameterOf(superclass.type()) == null
                ? null
                : superclass.type().first();
    }

    /** The parameters that the class implements. */
    public List<Token> implemented() {
        return interfaces.stream()
                .map(Supertype::type)
                .filter(type -> parameterOf(type) != null)
                .map(TypeSyntax::first)
                .toList();
    }
}
