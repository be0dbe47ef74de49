package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a member must look like.
 *
 * @param required flags that it must have
 * @param forbidden flags that it must not have; holds STATIC unless that is required
 * @param signature its exceptions are empty for {@code !throws}; where no throws clause is written
 *     they are one implicit pack, which the block's declarations then throw too
 */
public record Pattern(
        Member.Kind kind,
        int required,
        int forbidden,
        List<AnnotationTest> annotations,
        Name name,
        Signature signature) {
    /** {@code @A}, {@code !@A}, {@code @A+} or {@code @A as binding}. */
    public record AnnotationTest(
            String annotation,
            boolean negated,
            boolean transitive,
            @Nullable String binding) {}
}
