package io.morphweave.typesystem.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** Whether callers of {@code inherited} are ready for each checked exception of {@code own}. */
    public static boolean throwsNoMore(Universe universe, Signature own, Signature inherited) {
        return own.exceptions().stream()
                .filter(universe::isChecked)
                .allMatch(thrown ->
                        inherited.exceptions().stream().anyMatch(allowed -> universe.isSubtype(thrown, allowed)));
    }

    /**
     * Whether {@code heir} inherits a class's method beside an interface's that it does not implement, though their
     * parameters have one erasure. javac accepts that and writes no bridge, so each descriptor keeps its own body.
     */
    public static boolean standApart(Universe universe, ClassDef heir, Member ofClass, Member ofInterface) {
        if (!ofClass.isMethod()
                || !ofInterface.isMethod()
                || ofClass.is(Flags.ABSTRACT)
                || ofClass.descriptor().equals(ofInterface.descriptor())
                || universe.isSubclass(ofClass.owner(), ofInterface.owner())) {
            return false;
        }
        Signature own = inheritedBy(universe, heir, ofClass, false);
        Signature other = inheritedBy(universe, heir, ofInterface, true);
        return own != null
                && other != null
                && Types.sameErasure(own.parameters(), other.parameters())
                && !isSubsignature(own, other);
    }

    /** The method's signature in the heir, if the expected kind of supertype declares it. */
    private static @Nullable Signature inheritedBy(
            Universe universe, ClassDef heir, Member method, boolean fromInterface) {
        ClassDef owner = universe.find(method.owner());
        ClassType seen = universe.asSuper(universe.selfType(heir), method.owner());
        if (owner == null || seen == null || owner.isInterface() != fromInterface) {
            return null;
        }
        return owner.members().stream()
                .filter(method::isSameDeclaration)
                .map(declared -> universe.asMemberOf(seen, declared.signature()))
                .findFirst()
                .orElse(null);
    }

    /** JLS 8.4.2, without the bounds of type parameters. */
    private static boolean isSubsignature(Signature own, Signature other) {
        List<TypeVar> from = own.typeParameters();
        List<TypeVar> to = other.typeParameters();
        if (from.isEmpty() && own.parameters().equals(Types.erasure(other).parameters())) {
            return true;
        }
        Substitution renaming =
                new Substitution(variable -> from.contains(variable) ? to.get(from.indexOf(variable)) : null);
        return from.size() == to.size() && renaming.spread(own.parameters()).equals(other.parameters());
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
