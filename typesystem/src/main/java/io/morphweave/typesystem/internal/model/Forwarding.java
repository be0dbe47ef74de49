package io.morphweave.typesystem.internal.model;

import java.util.Set;

/**
 * Says that the compiler of another language wrote a method to stand for another, and names that one as it is declared.
 *
 * @param language for messages
 * @param callee the name by which the forwarder's own code passes the call on
 * @param isShared whether the call goes through a synthetic method that other code calls too
 * @param aspects the internal names of those that an earlier weave has put into the owner
 */
public record Forwarding(
        String language,
        String owner,
        String name,
        String descriptor,
        String callee,
        boolean isShared,
        Set<String> aspects) {}
