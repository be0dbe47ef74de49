package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import io.morphweave.typesystem.internal.proof.solve.ParameterUnifier;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Decides whether a generated method may be left out, for a final method or for one of {@code Object}. */
final class Omissions {
    private static final Set<String> IN_EVERY_RANGE = Set.of("toString", "equals", "hashCode");

    private final Universe universe;
    private final Lineage lineage;

    /**
     * A generated method as its user sees it.
     *
     * @param origin the member that it is generated from
     */
    record Use(ClassType holder, Declaration declaration, Name name, Signature signature, Range origin) {
        /** Whether it has the identity of its origin. */
        boolean mirrors() {
            return origin.pattern().name().equals(name)
                    && origin.pattern().signature().parameters().equals(signature.parameters());
        }
    }

    Omissions(Universe universe, Lineage lineage) {
        this.universe = universe;
        this.lineage = lineage;
    }

    /** Whether some type argument leaves out the method but not the members that use it. */
    boolean mayLeaveOut(Use use, Surroundings around) {
        if (use.declaration().kind() != Declaration.Kind.ADD_METHOD
                || use.declaration().is(Flags.PRIVATE)) {
            return false;
        }
        boolean isTwin = !around.declarations().isEmpty()
                && around.declarations().stream().allMatch(user -> isTwin(user, use));
        ClassType self = around.self();
        boolean isHeir = isTwin && self != null && lineage.superclasses(self).contains(use.holder());
        boolean sharesFate =
                isTwin && self != null && (lineage.isInterface(self) || !lineage.isInterface(use.holder()));
        return (!sharesFate && clashesWithObject(use))
                || (!isHeir
                        && lineage.superclasses(use.holder()).stream()
                                .skip(1)
                                .anyMatch(above -> meetsFinal(use, above, around.facts())));
    }

    /** A user with the same header is left out for the same reasons. */
    private static boolean isTwin(Declaration user, Use use) {
        int relevant = Flags.STATIC | Flags.PROTECTED | Flags.PRIVATE;
        return user.kind() == Declaration.Kind.ADD_METHOD
                && user.name().equals(use.name())
                && (user.flags() & relevant) == (use.declaration().flags() & relevant)
                && user.signature().parameters().equals(use.signature().parameters())
                && user.signature().result().equals(use.signature().result())
                && user.signature().exceptions().equals(use.signature().exceptions());
    }

    private boolean clashesWithObject(Use use) {
        ClassDef object = Objects.requireNonNull(universe.find(ClassType.OBJECT.name()));
        return object.members().stream()
                .filter(method -> method.isMethod() && method.is(Flags.PUBLIC | Flags.PROTECTED))
                .anyMatch(method ->
                        mayHaveIdentity(use, Name.fixed(method.name()), method.signature()) && !isSpared(use, method));
    }

    /** No range holds a final method of {@code Object}, and the public ones have one result in every class. */
    private boolean isSpared(Use use, Member method) {
        Signature own = use.signature();
        Signature origin = use.origin().pattern().signature();
        if (method.is(Flags.FINAL)) {
            return use.mirrors();
        }
        // No default method takes the place of one of Object.
        boolean isPlain = !use.declaration().is(Flags.STATIC | Flags.PROTECTED) && !lineage.isInterface(use.holder());
        boolean throwsFit = own.exceptions().stream().noneMatch(universe::isChecked);
        if (use.mirrors() && IN_EVERY_RANGE.contains(method.name())) {
            boolean isOther = !(origin.result() instanceof TypeVar)
                    && !origin.result().equals(method.signature().result());
            return isOther
                    || (isPlain
                            && own.result().equals(origin.result())
                            && (throwsFit || own.exceptions().equals(origin.exceptions())));
        }
        return isPlain
                && throwsFit
                && !universe.mayMatchPrimitive(own.result())
                && universe.isSubtype(own.result(), method.signature().result());
    }

    private boolean meetsFinal(Use use, Type above, List<Condition> facts) {
        if (above instanceof TypeVar) {
            return facts.stream().noneMatch(fact -> fact.range().owner().equals(above) && rulesOutFinal(fact, use));
        }
        MorphingClass morphing = lineage.behind(above);
        ClassType type = morphing == null ? (ClassType) above : InstanceNames.written((ClassType) above);
        ClassDef definition = type.equals(ClassType.OBJECT) ? null : universe.find(type.name());
        boolean isOpenOrigin = use.mirrors()
                && (use.origin().pattern().certainlyAbsent() & Flags.FINAL) != 0
                && lineage.superclasses(use.holder()).indexOf(use.origin().owner()) == 1;
        return !isOpenOrigin
                && ((definition != null
                                && definition.members().stream()
                                        .filter(method -> method.isMethod()
                                                && method.is(Flags.FINAL)
                                                && !method.is(Flags.PRIVATE))
                                        .anyMatch(method -> mayHaveIdentity(
                                                use,
                                                Name.fixed(method.name()),
                                                universe.asMemberOf(type, method.signature()))))
                        || (morphing != null
                                && morphing.members().rules().stream()
                                        .map(Rule::declaration)
                                        .anyMatch(other ->
                                                other.kind() == Declaration.Kind.ADD_METHOD && other.is(Flags.FINAL))));
    }

    /** The superclass has the method and it is not final, or it has no instance method of that identity at all. */
    private static boolean rulesOutFinal(Condition fact, Use use) {
        Pattern pattern = fact.range().pattern();
        if (!pattern.name().equals(use.name())
                || !pattern.signature().parameters().equals(use.signature().parameters())) {
            return false;
        }
        // A method that is declared under this condition has passed the override proof.
        return !fact.mustExist()
                ? use.declaration().name().equals(use.name()) && (pattern.forbidden() & Flags.FINAL) == 0
                : (pattern.certainlyAbsent() & Flags.FINAL) != 0;
    }

    private boolean mayHaveIdentity(Use use, Name name, Signature other) {
        Solution named = Unifier.names(Solution.EMPTY, use.name(), name);
        return named != null
                && new ParameterUnifier(
                                new Variables(universe), other.parameters().size())
                        .sameErasure(named, use.signature().parameters(), other.parameters())
                        .findAny()
                        .isPresent();
    }
}
