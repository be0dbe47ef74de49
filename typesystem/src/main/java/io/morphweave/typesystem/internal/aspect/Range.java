package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.internal.model.Type;

/** {@code pattern : owner.methods} or {@code pattern : owner.fields}. */
public record Range(Pattern pattern, Type owner) {
    /** What a body's use of the matched member is. */
    public Operation.MemberUse use() {
        return new Operation.MemberUse(
                owner, pattern.kind(), pattern.name(), pattern.signature().parameters(), false);
    }
}
