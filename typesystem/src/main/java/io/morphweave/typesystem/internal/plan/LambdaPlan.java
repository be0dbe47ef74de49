package io.morphweave.typesystem.internal.plan;

import java.util.List;
import java.util.Set;

/**
 * The methods that a lambda with several interfaces needs, because a named class in its place would get them.
 *
 * @param subject the lambda, as a message names it
 * @param aspects the internal names of those that change its interfaces
 */
public record LambdaPlan(String subject, List<Forwarder> forwarders, Set<String> aspects) {
    static final LambdaPlan NOTHING = new LambdaPlan("", List.of(), Set.of());
}
