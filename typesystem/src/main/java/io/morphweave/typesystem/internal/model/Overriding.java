package io.morphweave.typesystem.internal.model;

import java.util.ArrayList;
import java.util.List;

/** Java's rules for when one method takes the place of another (JLS 8.4.8). */
public final class Overriding {
    private Overriding() {}

    /** Whether {@code own} has the identity that {@code inherited} has in its class or as declared. */
    public static boolean hasSameIdentity(Member own, Member inherited) {
        if (!own.name().equals(inherited.name())) {
            return false;
        }
        List<Type> parameters = own.signature().parameters();
        return Types.sameErasure(parameters, inherited.signature().parameters())
                || Types.sameErasure(parameters, Types.parametersOf(inherited.descriptor()));
    }

    /** Ranks access, from private to public. An override must rank no lower. */
    public static int openness(int flags) {
        return List.of(Flags.PRIVATE, 0, Flags.PROTECTED, Flags.PUBLIC).indexOf(flags & Flags.ACCESS);
    }

    /** Whether a subclass may get an unrelated member of the same identity. */
    public static boolean canBeHidden(Member member) {
        return !member.isMethod() || member.is(Flags.STATIC) || !member.is(Flags.PUBLIC | Flags.PROTECTED);
    }

    /** Whether a method of the same identity in the subclass {@code heir} overrides this member. */
    public static boolean isOverridable(Universe universe, Member member, ClassDef heir) {
        if (!member.isMethod() || member.is(Flags.STATIC | Flags.PRIVATE)) {
            return false;
        }
        if (member.is(Flags.PUBLIC | Flags.PROTECTED)) {
            return true;
        }
        String home = ClassDef.packageOf(member.owner());
        for (ClassType between : universe.supertypes(universe.selfType(heir))) {
            if (universe.isSubclass(between.name(), member.owner())
                    && !ClassDef.packageOf(between.name()).equals(home)) {
                return false;
            }
        }
        return true;
    }

    /** The methods of supertypes that {@code method}, as a member of {@code type}, overrides. */
    public static List<Member> overriddenBy(Universe universe, Type type, Member method) {
        List<Member> overridden = new ArrayList<>();
        ClassDef heir = universe.find(method.owner());
        if (heir == null || !method.isMethod() || method.is(Flags.STATIC | Flags.PRIVATE)) {
            return overridden;
        }
        for (ClassType supertype : universe.supertypes(type)) {
            ClassDef definition = supertype.name().equals(method.owner()) ? null : universe.find(supertype.name());
            for (Member member : definition == null ? List.<Member>of() : definition.members()) {
                if (member.name().equals(method.name())
                        && isOverridable(universe, member, heir)
                        && hasSameIdentity(
                                method,
                                member.with(() -> universe.asMemberOf(supertype, member.signature()), List::of))) {
                    overridden.add(member);
                }
            }
        }
        return overridden;
    }
}
