package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.plan.Link;
import io.morphweave.typesystem.internal.plan.Match;
import org.jspecify.annotations.Nullable;
import io.morphweave.typesystem.internal.aspect.Site;
/** Works out what the sites of a pattern class mean in one instance. */
public final class InstanceLinker {
    public InstanceLinker(Instantiator instantiator, Instantiation instance) {}

    /**
     * What the site means; the match is null in an ordinary member. A {@code SuperUse} gives a
     * {@code Link.Direct} whose owner is the superclass.
     *
     * @return null for a use of a member that an aspect adds, which is left to the weave: see {@link #close}
     */
    public @Nullable Link link(Site site, @Nullable Match match) {
        throw new UnsupportedOperationException();
    }

    /** The site as ordinary code would have it, with no pattern variable left. */
    public Site close(Site site, @Nullable Match match) {
        throw new UnsupportedOperationException();
    }
}
