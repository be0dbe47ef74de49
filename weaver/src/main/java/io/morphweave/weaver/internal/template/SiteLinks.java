package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.plan.Link;
import io.morphweave.typesystem.internal.plan.Loops;
import io.morphweave.typesystem.internal.plan.Match;
import org.jspecify.annotations.Nullable;

/** Gives sites their meaning in a class whose members the planner does not know: an instance of a morphing class. */
public interface SiteLinks {
    Link link(Site site, @Nullable Match match, Markers.Access access);

    /** What the loops in the class's members range over. */
    Loops loops();
}
