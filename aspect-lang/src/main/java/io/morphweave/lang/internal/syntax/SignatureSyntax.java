package io.morphweave.lang.internal.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The types in a pattern or in a declaration's header. A field has only a result.
 *
 * @param exceptions empty for {@code !throws} and for a field, null for a method without a clause
 */
public record SignatureSyntax(
        TypeSyntax result,
        List<TypeSyntax> parameters,
        @Nullable List<TypeSyntax> exceptions) {
    static SignatureSyntax ofField(TypeSyntax type) {
        return new SignatureSyntax(type, List.of(), List.of());
    }

    /** Whether this is a method's and says nothing about exceptions. */
    public boolean isOpen() {
        return exceptions == null;
    }

    public List<TypeSyntax> thrown() {
        return exceptions == null ? List.of() : exceptions;
    }

    public List<TypeSyntax> types() {
        return Stream.of(List.of(result), parameters, thrown())
                .flatMap(List::stream)
                .toList();
    }
}
