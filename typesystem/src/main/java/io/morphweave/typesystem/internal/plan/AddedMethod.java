package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.model.Signature;

/**
 * A generated method, under its name in the class file.
 *
 * @param plainName its name without any suffix, such as {@code pre$m}
 */
public record AddedMethod(Match match, String name, String plainName, Signature signature, int flags) {
    public String descriptor() {
        return signature.methodDescriptor();
    }
}
