package io.morphweave.typesystem.internal.counterexample.program;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Checks the methods that one new class declares and inherits against each other (JLS 8.4.8, 9.4.1). */
final class MethodRules {
    private final World world;
    private final Universe universe;
    private final ClassDef heir;
    private final List<Member> methods = new ArrayList<>();

    MethodRules(World world, ClassDef heir) {
        this.world = world;
        this.universe = world.universe();
        this.heir = heir;
        for (ClassType type : universe.supertypes(universe.selfType(heir))) {
            for (Member member : world.definition(type.name()).members()) {
                if (member.isMethod() && (isOwn(member) || reaches(member))) {
                    methods.add(member.with(() -> universe.asMemberOf(type, member.signature()), List::of));
                }
            }
        }
    }

    boolean hold() {
        return methods.stream().collect(Collectors.groupingBy(Member::name)).values().stream()
                .allMatch(namesakes -> namesakes.stream()
                        .allMatch(a -> namesakes.stream().allMatch(b -> a.equals(b) || !meet(a, b) || agree(a, b))));
    }

    /** Whether the class must be declared abstract. */
    boolean leaveAbstract() {
        return methods.stream()
                        .anyMatch(method -> method.is(Flags.ABSTRACT) && !isReplaced(method) && !isImplemented(method))
                || universe.supertypes(universe.selfType(heir)).stream()
                        .flatMap(type -> world.definition(type.name()).members().stream())
                        .anyMatch(member -> member.isMethod() && member.is(Flags.ABSTRACT) && !reaches(member));
    }

    private boolean agree(Member a, Member b) {
        if (isOwn(a)) {
            return !isOwn(b) && fits(a, b) && !(heir.isInterface() && isOfObject(b) && !a.is(Flags.ABSTRACT));
        }
        if (isOwn(b) || meetElsewhere(a, b)) {
            return true;
        }
        if (a.owner().equals(b.owner())
                || !Types.sameErasure(a.signature().parameters(), b.signature().parameters())) {
            return false;
        }
        if (isReplaced(a) || isReplaced(b)) {
            return true;
        }
        if (isConcreteInClass(a)) {
            return !isConcreteInClass(b) && (heir.isInterface() || fits(a, b));
        }
        if (isImplemented(a) || isConcreteInClass(b)) {
            return true;
        }
        boolean competes = !(a.is(Flags.ABSTRACT) && b.is(Flags.ABSTRACT)) && isInInterface(a) && isInInterface(b);
        Signature one = a.signature();
        Signature other = b.signature();
        return !competes
                && one.parameters().equals(other.parameters())
                && (universe.isSubtype(one.result(), other.result())
                        || universe.isSubtype(other.result(), one.result()));
    }

    /** A supertype without type arguments that has both methods has already answered for them. */
    private boolean meetElsewhere(Member a, Member b) {
        boolean meetAsDeclared =
                Types.sameErasure(Types.parametersOf(a.descriptor()), Types.parametersOf(b.descriptor()));
        return heir.supertypes().stream()
                .filter(type -> !(world.definition(type.name()).isInterface() && (isOfObject(a) || isOfObject(b))))
                .anyMatch(type -> universe.isSubclass(type.name(), a.owner())
                        && universe.isSubclass(type.name(), b.owner())
                        && (meetAsDeclared
                                || !type.isParameterized()
                                || !a.owner().equals(b.owner())));
    }

    private boolean fits(Member own, Member inherited) {
        return Overriding.openness(own.flags()) >= Overriding.openness(inherited.flags())
                && OverrideRules.flaw(universe, inherited.flags(), inherited.signature(), own.flags(), own.signature())
                        .isEmpty();
    }

    private boolean isReplaced(Member method) {
        return methods.stream()
                .anyMatch(other -> !other.owner().equals(method.owner())
                        && universe.isSubclass(other.owner(), method.owner())
                        && !(isOfObject(method) && isInInterface(other))
                        && meet(other, method));
    }

    private boolean isImplemented(Member method) {
        return isInInterface(method)
                && methods.stream()
                        .anyMatch(other -> isConcreteInClass(other) && meet(other, method) && !isReplaced(other));
    }

    private static boolean meet(Member a, Member b) {
        return a.name().equals(b.name())
                && (Types.sameErasure(a.signature().parameters(), b.signature().parameters())
                        || Types.sameErasure(Types.parametersOf(a.descriptor()), Types.parametersOf(b.descriptor())));
    }

    private boolean reaches(Member member) {
        if (member.is(Flags.PRIVATE) || (member.is(Flags.STATIC) && isInInterface(member))) {
            return false;
        }
        return member.is(Flags.PUBLIC)
                || (!heir.isInterface()
                        && (member.is(Flags.PROTECTED)
                                || ClassDef.packageOf(member.owner())
                                        .equals(world.program().home())));
    }

    private boolean isOwn(Member member) {
        return member.owner().equals(heir.name());
    }

    private static boolean isOfObject(Member member) {
        return member.owner().equals(ClassType.OBJECT.name());
    }

    private boolean isConcreteInClass(Member member) {
        return !member.is(Flags.ABSTRACT) && !isInInterface(member);
    }

    private boolean isInInterface(Member member) {
        return world.definition(member.owner()).isInterface();
    }
}
