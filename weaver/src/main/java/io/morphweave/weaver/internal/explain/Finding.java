package io.morphweave.weaver.internal.explain;

import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Member;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a declaration matched.
 *
 * @param className the internal name of the target; at sites, of the class that the instructions name
 * @param release that of a versioned class in a multi-release jar, else 0
 * @param text the class, the advised member or the added one, as a reader knows it
 * @param member the member that the pattern matched
 * @param added what an {@code add} puts in the class file
 * @param chain all the advice on the same method, site or constructor, outermost first
 */
public record Finding(
        Rule rule,
        String className,
        int release,
        String text,
        @Nullable Member member,
        @Nullable Added added,
        List<Rule> chain,
        List<Place> sites,
        @Nullable String skipped) {

    /** A member under its name in the class file. */
    public record Added(String name, String descriptor) {}

    /**
     * An instruction, or a call of an extension method.
     *
     * @param method null where only the source position is known
     * @param line 0 if the class file does not tell
     */
    public record Place(
            String className,
            @Nullable String method,
            @Nullable String file,
            int line,
            boolean isReference) {}

    /** The declaration's place in the chain, from 1; 0 if it is no advice. */
    public int order() {
        for (int i = 0; i < chain.size(); i++) {
            if (chain.get(i).isSame(rule)) {
                return i + 1;
            }
        }
        return 0;
    }

    Finding withSites(List<Place> places) {
        return new Finding(rule, className, release, text, member, added, chain, places, skipped);
    }
}
