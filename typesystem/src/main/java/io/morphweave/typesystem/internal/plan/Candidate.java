package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.PartialView;
import io.morphweave.typesystem.internal.model.Signature;
import org.jspecify.annotations.Nullable;

/**
 * A member that a use may mean.
 *
 * @param signature as a member of the receiver, over the variables of the block around the use
 * @param flags of STATIC, VARARGS and FINAL, where FINAL means that it may not be assignable
 * @param view null unless the receiver is raw or has wildcards, and that hides a part of the signature
 */
public record Candidate(
        Operation operation,
        Signature signature,
        int flags,
        @Nullable PartialView view) {
    public Candidate(Operation operation, Signature signature, int flags) {
        this(operation, signature, flags, null);
    }
}
