package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.typesystem.internal.model.TypeVar;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code this} of a class that has variable supertypes. Where Java refuses it, it is tried as each of them. */
final class SelfAsVariable implements Rewrite {
    private final Place place;
    private final Span span;
    private final String self;
    private final List<Integer> symptoms;
    private final Iterator<TypeVar> untried;
    private @Nullable TypeVar chosen;

    /**
     * @param self the expression as Java spells it here
     * @param symptoms the offsets at which ecj would report that it does not fit
     */
    SelfAsVariable(Place place, Span span, String self, List<Integer> symptoms, List<TypeVar> supertypes) {
        this.place = place;
        this.span = span;
        this.self = self;
        this.symptoms = symptoms;
        this.untried = supertypes.iterator();
    }

    @Override
    public void settle(Round round) {
        if (symptoms.stream().anyMatch(round.evidence(place)::hasMismatchAt)) {
            chosen = untried.hasNext() ? untried.next() : null;
        }
    }

    @Override
    public void lower(Edits edits) {
        if (chosen != null) {
            span.replace(edits, "((" + chosen.name() + ") " + self + ")");
        }
    }
}
