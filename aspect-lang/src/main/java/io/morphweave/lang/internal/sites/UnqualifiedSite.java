package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.List;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;

/**
 * A member's name on its own. In a body it means the target's member; in an ordinary class, that of
 * the nearest class around it that has one. A name that Java can resolve stays Java's.
 */
final class UnqualifiedSite extends MemberSite {
    private boolean isClaimed;
    private boolean isInstanceMember;
    private String receiver = "null";

    /** @param isClaimed whether it is certain already that Java knows no such name */
    UnqualifiedSite(int number, Place place, MemberName member, boolean isClaimed) {
        super(number, place, member);
        this.isClaimed = isClaimed;
        this.isPlain = !isClaimed;
    }

    @Override
    public void observe(Round round) {
        if (!isClaimed && round.evidence(place).isUnresolved(span)) {
            isInstanceMember = round.evidence(place).lacksInstance(span);
            isClaimed = true;
            isPlain = false;
        }
        if (isPlain) {
            return;
        }
        Template template = place.template();
        if (template == null) {
            searchEnclosingClasses(round);
            return;
        }
        Type target = template.rule().declaration().target();
        Evidence.Occurrence occurrence = occurrence(round);
        Type captured =
                occurrence == null || !template.hasReceiver() ? null : round.typeOf(occurrence.receiver().resolvedType);
        select(round, captured == null ? target : captured, !template.hasReceiver());
        receiver = template.hasReceiver() ? Template.THIS : "null";
        if (isPlain && !template.hasReceiver()) {
            receiver = TargetMember.staticQualifier(member.javaMembers(round.universe(), target));
        } else if (isPlain
                && !isInstanceMember
                && !member.mayBeSpecial(place)
                && member.javaMembers(round.universe(), target).isEmpty()) {
            // The name is simply unknown, which Java says best of the name as it stands.
            receiver = "";
        }
    }

    /** Java may know the name from an ordinary overload of a generated method. */
    @Override
    public void settle(Round round) {
        super.settle(round);
        MorphingClass morph = place.morph();
        Template template = place.template();
        if (morph != null && !isClaimed && round.evidence(place).hasMismatchAt(span.start())) {
            Type self = template != null
                    ? template.rule().declaration().target()
                    : new ClassType(morph.name(), List.copyOf(morph.parameters()), null);
            isClaimed = !find(round, self).isEmpty();
            isPlain = !isClaimed;
        }
    }

    private void searchEnclosingClasses(Round round) {
        Evidence.Occurrence occurrence = occurrence(round);
        BlockScope scope = occurrence == null ? null : occurrence.scope();
        if (scope == null) {
            return;
        }
        ReferenceBinding innermost = scope.enclosingSourceType();
        ReferenceBinding owner = innermost;
        while (owner != null && find(round, round.run().types().of(owner)).isEmpty()) {
            owner = owner.enclosingType();
        }
        ReferenceBinding holder = owner == null ? innermost : owner;
        boolean isInnermost = holder.equals(innermost);
        Type type = round.run().types().of(holder);
        boolean hasNoInstance = isInnermost ? scope.methodScope().isStatic : holder.isAnonymousType();
        select(round, type, hasNoInstance);
        boolean needsNone = candidates().stream().allMatch(MemberSite::isStatic);
        receiver = needsNone ? "null" : isInnermost ? "this" : new String(holder.sourceName()) + ".this";
    }

    @Override
    public void lower(Edits edits) {
        if (!isPlain) {
            span.replace(edits, on(receiver));
        } else if (isClaimed && place.template() != null && !receiver.isEmpty()) {
            edits.prefix(span.start(), receiver + ".");
        }
    }

    @Override
    boolean isReached(Round round) {
        return true;
    }
}
