package io.morphweave.typesystem.internal.proof.interfaces;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.program.Implementing;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ways in which an interface clashes with its targets or with the aspect's other declarations. A clash that
 * only some classes would have, by what else they implement, is left to the weave.
 */
record InterfaceConflicts(Universe universe, Rule rule, Implementor implementor) {
    private ClassType added() {
        return rule.declaration().addedInterface();
    }

    /** A default method without a prefix, which any method of a target might meet. */
    Optional<Member> plainDefault() {
        List<Member> methods = universe.members(added(), Member.Kind.METHOD).stream()
                .filter(method -> !method.is(Flags.STATIC | Flags.PRIVATE)
                        && implementor.supertype(method.owner()) == null
                        && Implementing.nameOf(method).prefix().isEmpty())
                .toList();
        // One that is made abstract again counts too: a class that relies on the default would lose it.
        return methods.stream()
                .filter(method -> !method.is(Flags.ABSTRACT)
                        || Overriding.overriddenBy(universe, added(), method).stream()
                                .anyMatch(above -> !above.is(Flags.ABSTRACT)
                                        && !above.owner().equals(ClassType.OBJECT.name())))
                .findFirst();
    }

    Diagnostic ofDefault(Member method) {
        return conflict(
                method.is(Flags.ABSTRACT)
                        ? Implementing.headerOf(method) + " takes back a default method, which a target may rely on"
                        : Implementing.headerOf(method)
                                + " is a default method without a prefix, so it can clash with a method of a target",
                "add an interface that does not have it, or if this one is yours, name the method pre#"
                        + method.name());
    }

    /** The interface with other type arguments than each target, or each subclass of a target, has. */
    Optional<Diagnostic> otherArguments() {
        Type target = rule.declaration().target();
        for (ClassType wanted : universe.supertypes(added())) {
            ClassType had = implementor.supertype(wanted.name());
            if (had != null
                    && had.isParameterized()
                    && wanted.isParameterized()
                    && !had.equals(wanted)
                    && isGround(had)
                    && isGround(wanted)) {
                return Optional.of(conflict(
                        target + " has " + had + " already, so it cannot get " + wanted,
                        "give the interface the type arguments that the target has"));
            }
        }
        boolean reachesSubclasses = target instanceof TypeVar variable
                && variable.annotations().isEmpty()
                && rule.block().demands().isEmpty()
                && !Types.variablesIn(variable.bounds()).contains(variable);
        return reachesSubclasses && Types.variablesIn(added()).contains(target)
                ? Optional.of(conflict(
                        added() + " names the target " + target
                                + ", so a class and its subclass would get it with different type arguments",
                        "write " + Types.erasure(target) + " in place of " + target))
                : Optional.empty();
    }

    /** An added method that has the identity of one of the interface's, and can't override it. */
    Optional<Diagnostic> unfitAdd() {
        return methodsOf(added())
                .flatMap(wanted -> implementor.added(wanted).stream()
                        .filter(found -> !found.rule().declaration().is(Flags.PRIVATE))
                        .flatMap(found -> Implementing.flaw(
                                        universe,
                                        wanted,
                                        found.rule().declaration().flags() | Flags.PUBLIC,
                                        found.signature())
                                .stream()
                                .map(flaw -> conflict(
                                        "the method added at "
                                                + found.rule().declaration().position() + " would override "
                                                + Implementing.headerOf(wanted) + ", but "
                                                + Implementing.describe(flaw),
                                        "give the added method the interface's signature"))))
                .findFirst();
    }

    /** A clash with another interface, which every target of this declaration gets too. */
    Optional<Diagnostic> clashWith(Rule other) {
        ClassType rival = seenFromHere(other);
        if (rival == null) {
            return Optional.empty();
        }
        for (ClassType one : universe.supertypes(added())) {
            ClassType same = universe.asSuper(rival, one.name());
            if (same != null && !same.equals(one)) {
                return Optional.of(conflict(
                        "one class can get both " + one + " and " + same,
                        "give both the same type arguments, or keep their targets apart"));
            }
        }
        return methodsOf(added())
                .filter(one -> !one.is(Flags.ABSTRACT) && implementor.added(one).isEmpty())
                .flatMap(one -> methodsOf(rival)
                        .filter(two -> !two.is(Flags.ABSTRACT)
                                && Implementing.isNamesake(one, two.name(), two.signature())
                                && !universe.isSubclass(one.owner(), two.owner())
                                && !universe.isSubclass(two.owner(), one.owner()))
                        .map(two -> conflict(
                                "one class can inherit both " + Implementing.headerOf(one) + " and "
                                        + Implementing.headerOf(two) + ", but neither overrides the other",
                                "rename one of them, or add the method to the classes that get both")))
                .findFirst();
    }

    /** The other declaration's interface over this one's variables, if all of this one's targets have it. */
    private @Nullable ClassType seenFromHere(Rule other) {
        Declaration declaration = other.declaration();
        Type target = rule.declaration().target();
        if (other.block().equals(rule.block()) && declaration.target().equals(target)) {
            return declaration.addedInterface();
        }
        return Stream.concat(Stream.of(target), universe.supertypes(target).stream())
                .filter(type -> other.block().demands().isEmpty())
                .flatMap(type ->
                        Stream.ofNullable(new Matcher(universe).matchTarget(other.block(), declaration.target(), type)))
                .map(bindings -> (ClassType) bindings.apply(declaration.addedInterface()))
                .findFirst()
                .orElse(null);
    }

    private Stream<Member> methodsOf(ClassType type) {
        return universe.members(type, Member.Kind.METHOD).stream()
                .filter(method -> !method.is(Flags.STATIC | Flags.PRIVATE)
                        && !Implementing.nameOf(method).prefix().isEmpty());
    }

    private static boolean isGround(ClassType type) {
        return Types.variablesIn(type).isEmpty() && type.arguments().stream().noneMatch(Wildcard.class::isInstance);
    }

    private Diagnostic conflict(String message, String fix) {
        return Diagnostic.error(Code.OVERRIDE_CONFLICT, rule.declaration().position(), message)
                .withFix(fix);
    }
}
