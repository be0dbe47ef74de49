package io.morphweave.lang.internal.syntax;

import io.morphweave.typesystem.internal.model.Member;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * {@code pattern : owner.methods} or {@code pattern : owner.fields}.
 *
 * @param required the flags of the modifiers that are written
 * @param forbidden the flags of those that are written with {@code !}
 */
public record RangeSyntax(
        Member.Kind kind,
        int required,
        int forbidden,
        List<AnnotationTest> annotations,
        Token name,
        SignatureSyntax signature,
        TypeSyntax owner) {
    /** {@code @A}, {@code !@A}, {@code @A+} or {@code @A as binding}. */
    public record AnnotationTest(
            TypeSyntax type,
            boolean negated,
            boolean transitive,
            @Nullable Token binding) {}

    /** The types of the signature, and the owner. */
    public List<TypeSyntax> types() {
        return Stream.concat(signature.types().stream(), Stream.of(owner)).toList();
    }
}
