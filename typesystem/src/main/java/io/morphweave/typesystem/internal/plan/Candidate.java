package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.Signature;

/**
 * A member that a use may mean.
 *
 * @param signature as a member of the receiver, over the variables of the block around the use
 * @param flags of STATIC, VARARGS and FINAL, where FINAL means that it may not be assignable
 */
public record Candidate(Operation operation, Signature signature, int flags) {}
