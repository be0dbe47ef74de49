package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Declaration;

/**
 * A call, a read or a write, with the member as the instruction names it.
 *
 * @param kind that of the advice that can apply to it
 */
public record MemberReference(Declaration.Kind kind, String owner, String name, String descriptor) {}
