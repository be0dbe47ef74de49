package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.typesystem.internal.model.Type;
import org.jspecify.annotations.Nullable;

/** {@code receiver.name(arguments)} or {@code receiver.name}, where the receiver may be a type. */
final class QualifiedSite extends MemberSite {
    private final Span receiver;
    private @Nullable Type expected;
    private @Nullable Type typeName;

    /** Whether this may be a generated member of a morphing class, which is looked for only if Java finds none. */
    private boolean isDormant;

    /** @param expected the receiver's type where it is plain to see, which saves a round */
    QualifiedSite(int number, Place place, MemberName member, Span receiver, @Nullable Type expected) {
        super(number, place, member);
        this.receiver = receiver;
        this.expected = expected;
        this.isDormant = !member.mayBeSpecial(place);
        this.isPlain = isDormant;
    }

    @Override
    public void observe(Round round) {
        Evidence.Occurrence occurrence = occurrence(round);
        Type type = expected;
        expected = null;
        if (occurrence != null && typeName == null) {
            type = round.typeOf(occurrence.receiver().resolvedType);
            typeName = typeNamedBy(occurrence, round);
        }
        if (isPlain) {
            return;
        }
        if (typeName != null) {
            select(round, typeName, true);
        } else if (type != null) {
            select(round, type, false);
        }
    }

    @Override
    public void settle(Round round) {
        super.settle(round);
        if (isDormant && round.evidence(place).hasMismatchAt(span.start())) {
            isDormant = false;
            isPlain = false;
        }
        Evidence.Occurrence occurrence = occurrence(round);
        if (occurrence != null && !member.isPrefixed() && !member.original() && isNoVariable(occurrence.receiver())) {
            // What is neither a variable nor a type may be a package.
            isPlain = true;
        }
    }

    @Override
    public void lower(Edits edits) {
        if (isPlain) {
            return;
        }
        if (typeName != null) {
            receiver.replace(edits, atOpening() + "null" + atClosing());
        } else {
            edits.wrap(receiver.start(), receiver.end(), Edits.Layer.OPERAND, atOpening(), atClosing());
        }
        span.replace(edits, shape.selector());
    }

    @Override
    boolean isReached(Round round) {
        Evidence.Occurrence occurrence = occurrence(round);
        return occurrence != null && round.typeOf(occurrence.receiver().resolvedType) != null;
    }
}
