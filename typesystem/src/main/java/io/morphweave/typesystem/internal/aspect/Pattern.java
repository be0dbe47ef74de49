package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.internal.model.Flags;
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
    /** The same modifiers and annotations, for another name and signature. */
    public Pattern with(Name otherName, Signature otherSignature) {
        return new Pattern(kind, required, forbidden, annotations, otherName, otherSignature);
    }

    /** The flags that the pattern forbids, and those that Java forbids beside the ones that it requires. */
    public int certainlyAbsent() {
        int absent = forbidden;
        if ((required & Flags.ACCESS) != 0) {
            absent |= Flags.ACCESS & ~required;
        }
        if (kind == Member.Kind.METHOD) {
            int needsBody = Flags.PRIVATE | Flags.STATIC | Flags.FINAL | Flags.SYNCHRONIZED | Flags.NATIVE;
            absent |= ((required & needsBody) != 0 ? Flags.ABSTRACT : 0)
                    | ((required & Flags.ABSTRACT) != 0 ? needsBody : 0);
        } else {
            absent |= ((required & Flags.FINAL) != 0 ? Flags.VOLATILE : 0)
                    | ((required & Flags.VOLATILE) != 0 ? Flags.FINAL : 0);
        }
        return absent;
    }

    /** {@code @A}, {@code !@A}, {@code @A+} or {@code @A as binding}. */
    public record AnnotationTest(
            String annotation,
            boolean negated,
            boolean transitive,
            @Nullable String binding) {}
}
