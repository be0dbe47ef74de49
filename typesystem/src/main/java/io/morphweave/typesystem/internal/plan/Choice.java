package io.morphweave.typesystem.internal.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the bodies that the call of an extension method may run.
 *
 * @param key equal for two matches that one copy of the body can serve
 * @param descriptor that of the method, without the receiver
 * @param tests the classes that the receiver must be an instance of; none for the last choice
 * @param woven the real method to call, if the match's target has one
 * @param rival the method that the receiver's class may have in its place
 */
public record Choice(
        Match match,
        String key,
        String descriptor,
        List<String> tests,
        Link.@Nullable Direct woven,
        @Nullable Rival rival) {
    /**
     * A real method that wins if its class is a subtype of all of the targets.
     *
     * @param yieldsToClasses whether any class's method wins too, as over an interface's
     */
    public record Rival(String descriptor, List<String> targets, boolean yieldsToClasses) {}

    /** The name as the aspect has it, such as {@code pre#m}. */
    public String writtenName() {
        return match.bindings().apply(match.declaration().name()).toString();
    }
}
