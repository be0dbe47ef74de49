package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The methods under a prefix that meet in one class because of an added interface, and which of them runs. */
final class PrefixedMethods {
    /**
     * A method of the class or of a supertype.
     *
     * @param member under its plain name, as the class sees it
     * @param added null for one that an interface declares
     */
    record Offer(ClassDef holder, Member member, @Nullable AddedMethod added) {
        boolean hasBody() {
            return !member.is(Flags.ABSTRACT);
        }

        boolean hasSourceOf(Offer other) {
            return added != null
                    && other.added != null
                    && added.match().rule().isSame(other.added.match().rule());
        }

        @Override
        public String toString() {
            return member.signature().result() + " " + ClassType.of(holder.name()) + "."
                    + InterfaceErrors.describe(member.name(), member.signature());
        }
    }

    private final Universe woven;
    private final ClassDef target;
    private final List<Offer> offers = new ArrayList<>();
    /** With those that hide another, and so lack the plain name; the lowest first. */
    private final List<Offer> withHiding = new ArrayList<>();

    /** @param tables gives the methods of each woven class, the target too, and null for the others */
    PrefixedMethods(Universe woven, ClassDef target, Function<ClassDef, @Nullable MethodTable> tables) {
        this.woven = woven;
        this.target = target;
        for (ClassType type : woven.supertypes(woven.selfType(target))) {
            ClassDef holder = woven.find(type.name());
            if (holder != null) {
                collect(type, holder, tables.apply(holder));
            }
        }
    }

    /** Those that the interface or one of its supertypes holds. */
    List<Offer> through(ClassType added) {
        return offers.stream()
                .filter(offer -> offer.holder().isInterface()
                        && woven.isSubclass(added.name(), offer.holder().name()))
                .toList();
    }

    /** The bodies among which the JVM must choose for a call of the method. A class's comes alone. */
    List<Offer> bodiesFor(Offer wanted) {
        List<Offer> namesakes = offers.stream()
                .filter(offer -> offer.member().name().equals(wanted.member().name()) && meets(offer, wanted))
                .toList();
        for (Offer offer : namesakes) {
            if (!offer.holder().isInterface()) {
                return List.of(offer);
            }
        }
        return namesakes.stream()
                .filter(offer -> offer.hasBody() && namesakes.stream().noneMatch(other -> isBelow(other, offer)))
                .toList();
    }

    /** The class's nearest method for the wanted one, if it fits and hides the one that has the plain name. */
    @Nullable
    AddedMethod hidingBodyFor(Offer wanted) {
        for (Offer offer : withHiding) {
            if (offer.member().name().equals(wanted.member().name())
                    && meets(offer, wanted)
                    && !offer.member().is(Flags.STATIC)
                    && Namesakes.keeps(
                            woven, offer.member().signature(), wanted.member().signature())) {
                return offers.contains(offer) ? null : offer.added();
            }
        }
        return null;
    }

    /** What makes the bodies unfit for a call of the method, or null. */
    @Nullable
    String clash(Offer wanted, List<Offer> bodies) {
        Offer first = bodies.get(0);
        for (Offer other : bodies.subList(1, bodies.size())) {
            if (!other.hasSourceOf(first)) {
                return target + " would inherit both " + first + " and " + other;
            }
        }
        if (bodies.stream().noneMatch(body -> fits(body, wanted))) {
            return (first.member().is(Flags.STATIC) ? "static " : "") + first + " can't override " + wanted;
        }
        for (Offer other : offers) {
            if (other.member().name().equals(wanted.member().name())
                    && other.member().descriptor().equals(wanted.member().descriptor())
                    && !meets(other, wanted)) {
                return other + " would have the same erasure as " + wanted;
            }
        }
        return null;
    }

    /** What keeps the class's methods from overriding an extension of one of its interfaces, or null. */
    @Nullable
    String clashWithExtension(ClassType type, Match extension) {
        String name = Mangling.plainName(extension);
        Offer wanted = offer(
                type,
                extension.target(),
                new AddedMethod(extension, name, name, Namesakes.signatureOf(extension), Flags.PUBLIC));
        for (Offer body : bodiesFor(wanted)) {
            if (!body.member().is(Flags.STATIC) && !fits(body, wanted)) {
                return body + " can't override " + wanted;
            }
        }
        return null;
    }

    private static boolean meets(Offer offer, Offer wanted) {
        return Types.sameErasure(
                offer.member().signature().parameters(),
                wanted.member().signature().parameters());
    }

    private boolean fits(Offer body, Offer wanted) {
        Signature own = body.member().signature();
        Signature promised = wanted.member().signature();
        AddedMethod lower = body.added();
        AddedMethod upper = wanted.added();
        // The proofs have compared an interface's abstract methods with what the aspect adds.
        return !body.member().is(Flags.STATIC)
                && (!wanted.hasBody()
                        || body.holder().name().equals(wanted.holder().name())
                        || (lower != null
                                && upper != null
                                && OpenOverrides.guardOf(
                                                lower.match().rule(),
                                                upper.match().rule())
                                        != null)
                        || Namesakes.keeps(woven, own, promised));
    }

    private boolean isBelow(Offer lower, Offer upper) {
        return !lower.holder().name().equals(upper.holder().name())
                && woven.isSubclass(lower.holder().name(), upper.holder().name());
    }

    private Offer offer(ClassType type, ClassDef holder, AddedMethod method) {
        Member member = new Member(
                Member.Kind.METHOD,
                holder.name(),
                method.plainName(),
                method.descriptor(),
                method.flags(),
                () -> woven.asMemberOf(type, Namesakes.signatureOf(method.match())),
                List::of,
                null);
        return new Offer(holder, member, method);
    }

    private void collect(ClassType type, ClassDef holder, @Nullable MethodTable table) {
        for (Member member : holder.members()) {
            if (member.isMethod() && member.name().indexOf('$') > 0 && !member.is(Flags.STATIC | Flags.PRIVATE)) {
                offers.add(new Offer(
                        holder, member.with(() -> woven.asMemberOf(type, member.signature()), List::of), null));
            }
        }
        for (AddedMethod method : table == null ? List.<AddedMethod>of() : table.methods()) {
            boolean isInherited = !holder.isInterface() || (method.flags() & Flags.STATIC) == 0;
            if (isInherited && table != null) {
                Offer offer = offer(type, holder, method);
                withHiding.add(offer);
                if (table.ownsPlainName(method)) {
                    offers.add(offer);
                }
            }
        }
    }
}
