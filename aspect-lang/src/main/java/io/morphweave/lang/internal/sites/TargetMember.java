package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import java.util.List;

/** An unqualified name that the target's bound has. It means that member unless Java knows the name. */
final class TargetMember implements Rewrite {
    private final Place place;
    private final Span name;
    private final String qualifier;
    private boolean isClaimed;

    TargetMember(Place place, Span name, String qualifier, boolean isClaimed) {
        this.place = place;
        this.name = name;
        this.qualifier = qualifier;
        this.isClaimed = isClaimed;
    }

    /** The class through which a static body reaches one of the members; empty if none is static. */
    static String staticQualifier(List<Member> members) {
        return members.stream()
                .filter(member -> member.is(Flags.STATIC))
                .reduce((first, last) -> last)
                .map(member -> member.owner().replace('/', '.').replace('$', '.'))
                .orElse("");
    }

    @Override
    public void observe(Round round) {
        isClaimed |= round.evidence(place).isUnresolved(name);
    }

    @Override
    public void lower(Edits edits) {
        if (isClaimed) {
            edits.prefix(name.start(), qualifier + ".");
        }
    }
}
