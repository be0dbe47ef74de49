package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.headers.Template;
import io.morphweave.lang.internal.source.Edits;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.typesystem.internal.plan.Candidate;
import java.util.List;
import java.util.Objects;

/** {@code super.name} in a {@code for} member. Its template is static, so even an ordinary member needs a site. */
final class SuperSite extends MemberSite {
    private final Span receiver;
    private final MorphingClass morph;

    SuperSite(int number, Place place, MemberName member, Span receiver) {
        super(number, place, member);
        this.receiver = receiver;
        this.morph = Objects.requireNonNull(place.morph());
    }

    @Override
    public void observe(Round round) {
        select(round, superclass(round), false);
    }

    /** Over the block's copies of the class's parameters. */
    private Type superclass(Round round) {
        TypeVar extended = morph.extended();
        if (extended != null) {
            return Objects.requireNonNull(place.variable(extended.name()));
        }
        ClassDef definition = round.universe().find(morph.members().name());
        ClassType superclass = definition == null ? null : definition.superclass();
        Type self =
                Objects.requireNonNull(place.template()).rule().declaration().target();
        return superclass == null
                ? ClassType.OBJECT
                : Objects.requireNonNullElse(round.universe().asSuper(self, superclass.name()), superclass);
    }

    @Override
    List<Candidate> find(Round round, Type superclass) {
        List<Candidate> matched = member.kind() == Member.Kind.METHOD
                ? round.lookup().findSuper(morph, place.block(), member.name())
                : super.find(round, superclass);
        return !matched.isEmpty()
                ? matched
                : member.javaMembers(round.universe(), superclass).stream()
                        .filter(found ->
                                isInherited(found) && (superclass instanceof TypeVar || !found.is(Flags.ABSTRACT)))
                        .map(found -> ordinary(found, superclass, round.universe()))
                        .toList();
    }

    private boolean isInherited(Member found) {
        return found.is(Flags.PUBLIC | Flags.PROTECTED)
                || (!found.is(Flags.PRIVATE)
                        && ClassDef.packageOf(found.owner()).equals(ClassDef.packageOf(place.topLevel())));
    }

    private Candidate ordinary(Member found, Type superclass, Universe universe) {
        boolean isVirtual = found.isMethod() && !found.is(Flags.STATIC);
        Type owner = isVirtual
                ? superclass
                : Objects.requireNonNullElse(universe.asSuper(superclass, found.owner()), superclass);
        Operation.MemberUse use = new Operation.MemberUse(
                owner, found.kind(), member.name(), found.signature().parameters(), false);
        return new Candidate(
                isVirtual ? new Operation.SuperUse(use) : use,
                found.signature(),
                found.flags() & (Flags.STATIC | (found.isMethod() ? Flags.VARARGS : Flags.FINAL)));
    }

    @Override
    boolean isJavas(Round round, Type receiver, List<Candidate> found) {
        return false;
    }

    @Override
    public void lower(Edits edits) {
        receiver.replace(edits, atOpening() + Template.THIS + atClosing());
        span.replace(edits, shape.selector());
    }

    @Override
    boolean isSuper() {
        return true;
    }

    @Override
    boolean isReached(Round round) {
        return true;
    }
}
