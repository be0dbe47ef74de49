package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import org.jspecify.annotations.Nullable;

/** The name of a morphing class's inner class in a {@code for} member, whose static template must say whose it is. */
final class InnerClassUse implements Rewrite {
    private final Place place;
    private final Span name;
    private final int start;
    private final String qualifier;
    private boolean isNeeded;

    private InnerClassUse(Place place, Span name, int start, String qualifier) {
        this.place = place;
        this.name = name;
        this.start = start;
        this.qualifier = qualifier;
    }

    /** @param creation the {@code new} that the type follows, if it follows one */
    static void find(Place place, Span name, @Nullable Span creation, Universe universe, Findings findings) {
        MorphingClass morph = place.morph();
        Template body = place.template();
        ClassDef inner = morph == null ? null : universe.find(morph.name() + "$" + name.in(place.file()));
        if (body == null || inner == null || inner.outer() == null) {
            return;
        }
        findings.add(
                place,
                creation != null && body.hasReceiver()
                        ? new InnerClassUse(place, name, creation.start(), Template.THIS)
                        : new InnerClassUse(
                                place,
                                name,
                                name.start(),
                                body.rule().declaration().target().toString()));
    }

    /** A nearer class of that name gives no error. */
    @Override
    public void observe(Round round) {
        isNeeded |= round.evidence(place).hasMismatchAt(name.start())
                || round.evidence(place).hasMismatchAt(start);
    }

    @Override
    public void lower(Edits edits) {
        if (isNeeded) {
            edits.prefix(start, qualifier + ".");
        }
    }
}
