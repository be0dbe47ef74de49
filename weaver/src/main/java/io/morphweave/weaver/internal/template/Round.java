package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.plan.Loops;
import io.morphweave.typesystem.internal.plan.Match;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One match of a loop in a body. It is known by its identity; where no loop is around the code, there is none. */
final class Round {
    private final @Nullable Round outer;
    private final int loop;
    private final Match match;

    private Round(@Nullable Round outer, int loop, Match match) {
        this.outer = outer;
        this.loop = loop;
        this.match = match;
    }

    /** The rounds of the loop that a site opens, where the code is in the given one. */
    static List<Round> allOf(Site site, @Nullable Round current, Attempt attempt) {
        Round outer = around(site, current);
        Match match = outer == null ? attempt.subject().match() : outer.match;
        List<Round> rounds = new ArrayList<>();
        SiteLinks own = attempt.host().ownLinks();
        Loops loops = own == null ? new Loops(attempt.host().universe()) : own.loops();
        for (Match each : loops.rounds((Operation.Loop) site.operation(), match)) {
            rounds.add(new Round(current, site.id(), each));
        }
        return rounds;
    }

    /** The round that a site belongs to. A {@code finally} block is compiled into the loops that jump through it. */
    static @Nullable Round around(Site site, @Nullable Round current) {
        Round round = current;
        while (round != null && round.loop != site.loop()) {
            round = round.outer;
        }
        return round;
    }

    /** The id of the loop's site. */
    int loop() {
        return loop;
    }

    Match match() {
        return match;
    }
}
