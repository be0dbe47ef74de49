package io.morphweave.weaver.internal.rewrite.sites;

import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.template.Deserialiser;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * An instruction that is to run a chain of advice.
 *
 * @param reference the instruction, if it makes a method reference
 */
public record AdvisedSite(MethodInfo method, int offset, Chain chain, Instruction.@Nullable Indy reference) {
    /** Whether it only makes again what another site has made and a stream has stored. */
    public boolean isInDeserialiser() {
        return method.getName().equals(Deserialiser.METHOD);
    }
}
