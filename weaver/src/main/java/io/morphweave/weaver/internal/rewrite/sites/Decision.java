package io.morphweave.weaver.internal.rewrite.sites;

import io.morphweave.typesystem.internal.plan.ReferencePlan;
import io.morphweave.weaver.internal.bytecode.Instruction;
import org.jspecify.annotations.Nullable;

/**
 * What the aspects do wherever one class makes an access.
 *
 * @param chain null if they only forbid it
 */
record Decision(
        Instruction.MemberOp access,
        ReferencePlan plan,
        @Nullable Chain chain) {
    static Decision of(Instruction.MemberOp access, String receiver, ReferencePlan plan, boolean hasTwin) {
        return new Decision(
                access, plan, plan.advice().isEmpty() ? null : Chain.of(access, receiver, plan.advice(), hasTwin));
    }
}
