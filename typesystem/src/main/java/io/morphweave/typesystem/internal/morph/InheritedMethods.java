package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods of an instance's supertypes that a method of its own can override or hide. */
final class InheritedMethods {
    private final Universe universe;
    private final Map<String, List<Inherited>> byName = new LinkedHashMap<>();

    /** @param seen the signature with the supertype's arguments filled in */
    record Inherited(ClassDef owner, Member member, Signature seen) {
        boolean isOfObject() {
            return owner.superclass() == null;
        }

        @Override
        public String toString() {
            return ClassType.of(owner.name()) + "." + Faults.show(member.name(), seen);
        }
    }

    InheritedMethods(Universe universe, ClassDef heir, ClassType heirType) {
        this.universe = universe;
        for (ClassType type : universe.supertypes(heirType)) {
            ClassDef owner = type.name().equals(heir.name()) ? null : universe.find(type.name());
            for (Member member : owner == null ? List.<Member>of() : owner.members()) {
                if (isInherited(Objects.requireNonNull(owner), member, heir)) {
                    byName.computeIfAbsent(member.name(), name -> new ArrayList<>())
                            .add(new Inherited(owner, member, universe.asMemberOf(type, member.signature())));
                }
            }
        }
    }

    /** Each before those that it overrides. */
    List<Inherited> all() {
        return byName.values().stream().flatMap(List::stream).toList();
    }

    /** Those whose place a method takes, by its signature as seen or by its descriptor. */
    List<Inherited> replacedBy(String name, Signature seen, String descriptor) {
        List<Type> erased = Types.parametersOf(descriptor);
        return byName.getOrDefault(name, List.of()).stream()
                .filter(other -> Types.sameErasure(
                                seen.parameters(), other.seen().parameters())
                        || Types.sameErasure(
                                erased, Types.parametersOf(other.member().descriptor())))
                .toList();
    }

    /** Why a method with these flags and types can't take the other's place; null if it can. */
    @Nullable
    String whyUnfit(int flags, Signature seen, Inherited other) {
        Member member = other.member();
        if (member.is(Flags.FINAL)) {
            return "that is final";
        }
        if ((flags & Flags.STATIC) != (member.flags() & Flags.STATIC)) {
            return "only one of them is static";
        }
        if (reach(flags) < reach(member.flags())) {
            return "it is less accessible";
        }
        if (!fits(seen.result(), other.seen().result())) {
            return "it returns " + seen.result() + " and not " + other.seen().result();
        }
        for (Type thrown : seen.exceptions()) {
            if (universe.isChecked(thrown)
                    && other.seen().exceptions().stream().noneMatch(allowed -> fits(thrown, allowed))) {
                return "it throws " + thrown;
            }
        }
        return null;
    }

    /** Orders the four kinds of access. */
    static int reach(int flags) {
        return switch (flags & Flags.ACCESS) {
            case Flags.PUBLIC -> 3;
            case Flags.PROTECTED -> 2;
            case Flags.PRIVATE -> 0;
            default -> 1;
        };
    }

    /** Two methods name their type parameters apart, so where there are any the erasures decide. */
    private boolean fits(Type own, Type other) {
        boolean isGeneric = Types.variablesIn(List.of(own, other)).stream()
                .anyMatch(variable -> variable.kind() == TypeVar.Kind.METHOD_PARAMETER);
        return (isGeneric || own.equals(Types.erasure(own)))
                ? universe.isSubtype(Types.erasure(own), Types.erasure(other))
                : universe.isSubtype(own, other);
    }

    private static boolean isInherited(ClassDef owner, Member member, ClassDef heir) {
        if (!member.isMethod() || member.is(Flags.PRIVATE) || (owner.isInterface() && member.is(Flags.STATIC))) {
            return false;
        }
        return member.is(heir.isInterface() ? Flags.PUBLIC : Flags.PUBLIC | Flags.PROTECTED)
                || (!heir.isInterface() && ClassDef.packageOf(owner.name()).equals(ClassDef.packageOf(heir.name())));
    }
}
