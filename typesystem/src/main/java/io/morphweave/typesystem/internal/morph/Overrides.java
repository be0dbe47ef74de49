package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Forwarder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Joins an instance's methods to those of its supertypes: it finds the bridges, and what does not fit. */
final class Overrides {
    private final Universe universe;
    private final PatternCopy copy;
    private final ClassDef instance;
    private final InheritedMethods inherited;
    private final Faults faults;
    private final Set<String> slots = new HashSet<>();
    private final List<Forwarder> bridges = new ArrayList<>();

    Overrides(Universe universe, PatternCopy copy, ClassDef instance, InheritedMethods inherited, Faults faults) {
        this.universe = universe;
        this.copy = copy;
        this.instance = instance;
        this.inherited = inherited;
        this.faults = faults;
    }

    /** The bridges that the instance needs beyond those in its pattern class. */
    List<Forwarder> bridges(List<Member> ordinary, List<Member> generated) {
        checkDistinct(ordinary, generated);
        List<Member> own = Stream.concat(ordinary.stream(), generated.stream())
                .filter(Member::isMethod)
                .toList();
        own.forEach(method -> slots.add(method.name() + method.descriptor()));
        reservePatternBridges();
        Set<InheritedMethods.Inherited> served = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Member method : own) {
            Signature seen = seen(method);
            for (InheritedMethods.Inherited other : inherited.replacedBy(method.name(), seen, method.descriptor())) {
                served.add(other);
                join(method, seen, other);
            }
        }
        for (InheritedMethods.Inherited wanted : inherited.all()) {
            if (!served.contains(wanted) && !isSettledAbove(wanted)) {
                inherit(wanted);
            }
        }
        return List.copyOf(bridges);
    }

    private void checkDistinct(List<Member> ordinary, List<Member> generated) {
        for (Member own : ordinary) {
            for (Member other : generated) {
                if (own.kind() == other.kind()
                        && Overriding.hasSameIdentity(other, own.with(() -> seen(own), List::of))) {
                    faults.add(
                            "it would have " + (own.isMethod() ? Faults.show(other.name(), seen(other)) : own.name())
                                    + " twice, once as declared and once generated",
                            "choose other type arguments, or narrow the pattern");
                }
            }
        }
    }

    /** The Java compiler has bridged the ordinary methods to the supertypes that it could see. */
    private void reservePatternBridges() {
        ClassDef original = copy.patternClass();
        for (Member method : original.members()) {
            for (Member above : Overriding.overriddenBy(universe, universe.selfType(original), method)) {
                slots.add(above.name() + copy.rename(above.signature()).methodDescriptor());
            }
        }
    }

    /** Whether the superclass is a complete class that already answers for the method. */
    private boolean isSettledAbove(InheritedMethods.Inherited wanted) {
        ClassDef superclass =
                universe.find(Objects.requireNonNull(instance.superclass()).name());
        if (!wanted.owner().isInterface()) {
            return !wanted.member().is(Flags.ABSTRACT) || superclass == null || !superclass.is(Flags.ABSTRACT);
        }
        return superclass != null
                && !superclass.is(Flags.ABSTRACT)
                && universe.isSubclass(superclass.name(), wanted.owner().name());
    }

    private void inherit(InheritedMethods.Inherited wanted) {
        List<InheritedMethods.Inherited> rivals = inherited.replacedBy(
                wanted.member().name(), wanted.seen(), wanted.member().descriptor());
        List<InheritedMethods.Inherited> nearest = rivals.stream()
                .filter(rival -> !rival.owner().isInterface())
                .limit(1)
                .toList();
        if (nearest.isEmpty()) {
            nearest = rivals.stream()
                    .filter(rival -> rivals.stream().noneMatch(other -> isBelow(other, rival)))
                    .toList();
        }
        InheritedMethods.Inherited body = nearest.stream()
                .filter(rival -> !rival.member().is(Flags.ABSTRACT))
                .findFirst()
                .orElse(null);
        if (body == null || (body.isOfObject() && !body.member().is(Flags.PUBLIC))) {
            if (!instance.is(Flags.ABSTRACT | Flags.INTERFACE)) {
                faults.add(
                        "nothing implements the abstract method " + wanted,
                        "let a for member of " + copy.pattern() + " match it, or declare it there");
            }
        } else if (nearest.size() > 1) {
            faults.add(
                    "it inherits both " + nearest.get(0) + " and " + nearest.get(1),
                    "let " + copy.pattern() + " override the method");
        } else if (!universe.isSubclass(body.owner().name(), wanted.owner().name())) {
            join(body.member(), body.seen(), wanted);
        }
    }

    private boolean isBelow(InheritedMethods.Inherited sub, InheritedMethods.Inherited sup) {
        String name = sup.owner().name();
        return !sub.owner().name().equals(name)
                && universe.isSubclass(sub.owner().name(), name);
    }

    private void join(Member method, Signature seen, InheritedMethods.Inherited other) {
        Member above = other.member();
        String cause = inherited.whyUnfit(method.flags(), seen, other);
        if (cause != null) {
            faults.add(
                    ClassType.of(method.owner()) + "." + Faults.show(method.name(), seen) + " can't override " + other
                            + ": " + cause,
                    "choose type arguments whose methods fit");
        } else if (!method.is(Flags.STATIC)
                && !above.descriptor().equals(method.descriptor())
                && slots.add(above.name() + above.descriptor())) {
            bridges.add(new Forwarder(
                    above.name(),
                    Types.erasure(above.signature()),
                    (method.flags() & Flags.ACCESS) | Flags.BRIDGE | Flags.SYNTHETIC,
                    null,
                    method.name(),
                    method.descriptor()));
        }
    }

    private Signature seen(Member own) {
        return universe.asMemberOf(copy.type(), own.signature());
    }
}
