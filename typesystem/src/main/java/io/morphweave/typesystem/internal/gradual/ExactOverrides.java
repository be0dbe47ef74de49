package io.morphweave.typesystem.internal.gradual;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rule for classes: an override has {@code dyn} exactly where the overridden method does (Ina and Igarashi,
 * G-METHOD).
 */
public final class ExactOverrides {
    private final Universe universe;

    public ExactOverrides(Universe universe) {
        this.universe = universe;
    }

    /** The error for a method that the class declares, if it has one. */
    public Optional<Diagnostic> check(ClassDef owner, Member method, Position position) {
        if (method.is(Flags.STATIC)) {
            return Optional.empty();
        }
        List<Member> inherited = namesakes(owner, method);
        List<Member> overridden = inherited.stream()
                .filter(above -> Overriding.hasSameIdentity(method, above))
                .toList();
        // Plain Java can't say dyn, so the methods above may disagree. It is enough to repeat one.
        if (overridden.stream().anyMatch(above -> !differInDyn(method.signature(), above.signature()))) {
            return Optional.empty();
        }
        Stream<Member> meant = overridden.isEmpty()
                ? inherited.stream().filter(above -> differOnlyByDyn(method, above) && !isOverridden(owner, above))
                : overridden.stream();
        return meant.findFirst()
                .map(above -> Diagnostic.error(
                                Code.OVERRIDE_CONFLICT,
                                position,
                                method + " can't override " + above
                                        + ": an override must use dyn exactly where the overridden method does")
                        .withFix("declare it as " + above.signature().result() + " " + method.name() + "("
                                + new TypeList(above.signature().parameters()) + "), or give it another name"));
    }

    /** The methods of the same name and arity that the class could override, nearest first. */
    private List<Member> namesakes(ClassDef owner, Member method) {
        List<Member> found = new ArrayList<>();
        for (ClassType supertype : universe.supertypes(universe.selfType(owner))) {
            ClassDef above = supertype.name().equals(owner.name()) ? null : universe.find(supertype.name());
            for (Member member : above == null ? List.<Member>of() : above.members()) {
                if (member.name().equals(method.name())
                        && Overriding.isOverridable(universe, member, owner)
                        && member.signature().parameters().size()
                                == method.signature().parameters().size()) {
                    found.add(member.with(() -> universe.asMemberOf(supertype, member.signature()), List::of));
                }
            }
        }
        return found;
    }

    private static boolean isOverridden(ClassDef owner, Member above) {
        return owner.members().stream().anyMatch(own -> own.isMethod() && Overriding.hasSameIdentity(own, above));
    }

    private static boolean differOnlyByDyn(Member method, Member above) {
        return !method.is(Flags.PRIVATE)
                && OpenOverrides.agree(
                        method.signature().parameters(), above.signature().parameters());
    }

    /** Whether one of two signatures with as many parameters has {@code dyn} where the other has not. */
    public boolean differInDyn(Signature own, Signature above) {
        ClassType seen = above.result() instanceof ClassType wanted && wanted.isParameterized()
                ? universe.asSuper(own.result(), wanted.name())
                : null;
        return Consistency.differInDyn(seen == null ? own.result() : seen, above.result())
                || IntStream.range(0, own.parameters().size())
                        .anyMatch(i -> Consistency.differInDyn(
                                own.parameters().get(i), above.parameters().get(i)));
    }
}
