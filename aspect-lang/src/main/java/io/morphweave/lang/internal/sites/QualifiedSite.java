package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.gradual.Dyn;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.lang.internal.stubs.Stub;
import io.morphweave.lang.internal.stubs.Stubs;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.plan.Candidate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code receiver.name(arguments)} or {@code receiver.name}, where the receiver may be a type. */
final class QualifiedSite extends MemberSite {
    private final Span receiver;
    private @Nullable Type expected;
    private @Nullable Type typeName;

    /** Whether this may be a generated member of a morphing class, which is looked for only if Java finds none. */
    private boolean isDormant;

    /** On a {@code dyn} receiver, all that is left for the site is to supply the value of a name variable. */
    private @Nullable Stub nameStub;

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
        if (occurrence != null && Dyn.is(occurrence.receiver()) && !member.original()) {
            leaveToRunTime(round);
        } else if (typeName != null) {
            select(round, typeName, true);
        } else if (type != null) {
            select(round, type, false);
        }
    }

    private void leaveToRunTime(Round round) {
        isPlain = true;
        if (member.name().isVariable()) {
            Operation name = new Operation.MemberName(new Name("", member.name().base(), true));
            nameStub = round.stubs()
                    .of(
                            new Stubs.Shape(shape.name(), shape.template(), Member.Kind.METHOD, shape.selector()),
                            ClassType.OBJECT,
                            List.of(new Candidate(name, Signature.ofField(ClassType.STRING), 0)));
        }
    }

    @Nullable
    String variableName() {
        String value = on("null") + "()";
        String prefix = member.name().prefix().replace('#', '$');
        return nameStub == null ? null : prefix.isEmpty() ? value : '"' + prefix + "\".concat(" + value + ")";
    }

    @Override
    @Nullable
    Stub stub() {
        return nameStub != null ? nameStub : super.stub();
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
