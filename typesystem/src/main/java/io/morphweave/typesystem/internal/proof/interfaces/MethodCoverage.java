package io.morphweave.typesystem.internal.proof.interfaces;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.program.Implementing;
import io.morphweave.typesystem.internal.match.Targets;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import java.util.List;
import java.util.Optional;

/** Shows that every target has a public method that fits each abstract method of the interface. */
record MethodCoverage(Universe universe, Rule rule, Implementor implementor) {
    /** The error for a method that some target may lack. */
    Optional<Diagnostic> check(Member wanted) {
        List<Implementor.Offer> offers = implementor.written(wanted);
        // All offers speak of one method, so one may say that it is public and another what it returns.
        int access = offers.stream().anyMatch(offer -> (offer.flags() & Flags.PUBLIC) != 0) ? Flags.PUBLIC : 0;
        List<Witness.Flaw> flaws = offers.stream()
                .flatMap(offer ->
                        Implementing.flaw(universe, wanted, offer.flags() | access, offer.signature()).stream())
                .toList();
        if (flaws.size() < offers.size()) {
            return Optional.empty();
        }
        Optional<Implementor.Added> added = implementor.added(wanted);
        if (added.isPresent()) {
            return unserved(wanted, added.get());
        }
        Type target = rule.declaration().target();
        String lack = flaws.isEmpty()
                ? target + (target instanceof TypeVar ? " may have no such method" : " has no such method")
                : "the method of " + target + " " + describe(flaws.get(flaws.size() - 1));
        return missing(wanted, lack, fixFor(wanted));
    }

    /** An add whose signature does not fit is a conflict, which {@link InterfaceConflicts} finds. */
    private Optional<Diagnostic> unserved(Member wanted, Implementor.Added added) {
        Declaration add = added.rule().declaration();
        String it = "the one added at line " + add.position().line();
        if (add.is(Flags.PRIVATE)) {
            return missing(wanted, it + " is private", "remove private: a method of an interface is public");
        }
        if (Targets.isParameterized(added.rule().block(), add.target())) {
            return missing(
                    wanted,
                    it + " depends on type arguments, so it is an extension method that no class holds",
                    "write ? for each type argument of that add's target");
        }
        if (added.holder() instanceof ClassType above
                && !above.equals(ClassType.OBJECT)
                && universe.isSubclass(wanted.owner(), above.name())) {
            return missing(
                    wanted,
                    it + " goes to " + above + ", and " + ClassType.of(wanted.owner())
                            + ", which extends that, makes it abstract again",
                    fixFor(wanted));
        }
        return added.holder() instanceof ClassType holder && holder.name().startsWith("java/")
                ? missing(
                        wanted,
                        it + " goes to " + holder + ", and classes of the JDK are never changed",
                        fixFor(wanted))
                : Optional.empty();
    }

    private Optional<Diagnostic> missing(Member wanted, String lack, String fix) {
        Declaration declaration = rule.declaration();
        return Optional.of(Diagnostic.error(
                        Code.MISSING_MEMBER,
                        declaration.position(),
                        "to implement " + declaration.addedInterface() + ", " + declaration.target() + " needs "
                                + Implementing.headerOf(wanted) + ", but " + lack)
                .withFix(fix));
    }

    private String describe(Witness.Flaw flaw) {
        return rule.declaration().target() instanceof ClassType
                ? Implementing.describe(flaw)
                : switch (flaw) {
                    case ACCESS -> "may not be public";
                    case RESULT -> "may have a return type that does not fit";
                    case THROWS -> "may throw more";
                    case PARAMETERS -> "may have other parameter types";
                    default -> Implementing.describe(flaw);
                };
    }

    private String fixFor(Member wanted) {
        Type target = rule.declaration().target();
        Name name = Implementing.nameOf(wanted);
        Signature signature = wanted.signature();
        String rest = name + "(" + new TypeList(signature.parameters()) + ")";
        if (!name.prefix().isEmpty()) {
            return "add " + signature.result() + " " + target + "." + rest + " to every class that gets the interface";
        }
        String prefixed = "give the method a prefix in the interface, and add it";
        if (target instanceof ClassType || !signature.typeParameters().isEmpty()) {
            return (target instanceof ClassType
                            ? "declare it as a public method of " + target
                            : "give " + target + " a bound that has it")
                    + ", or " + prefixed;
        }
        if (Types.variablesIn(signature).stream().anyMatch(universe::mayMatchPrimitive)) {
            return "declare the variables in " + rule.declaration().addedInterface()
                    + " with ref, so that they match no primitive";
        }
        return "ask for it: for (public " + signature.result() + " " + rest + " !throws : " + target + ".methods); or "
                + prefixed;
    }
}
