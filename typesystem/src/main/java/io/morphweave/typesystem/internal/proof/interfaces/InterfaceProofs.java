package io.morphweave.typesystem.internal.proof.interfaces;

import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.Counterexamples;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Lazy;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.MemberLookup;
import io.morphweave.typesystem.internal.proof.scenario.Determined;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Shows that {@code add X implements I} leaves every X a correct class. Any other declaration passes. */
public final class InterfaceProofs {
    private final Universe universe;
    private final List<Aspect> aspects;
    private final Counterexamples examples;
    private final Lazy<MemberLookup> lookup;

    /** @param aspects all whose adds may implement a method */
    public InterfaceProofs(Universe universe, List<Aspect> aspects, Counterexamples examples) {
        this.universe = universe;
        this.aspects = aspects;
        this.examples = examples;
        this.lookup = new Lazy<>(() -> new MemberLookup(universe, aspects));
    }

    /** The first clash, given the declarations of its aspect that were accepted before the rule. */
    public Optional<Diagnostic> conflict(Rule rule, List<Rule> earlier) {
        if (!isProvable(rule)) {
            return Optional.empty();
        }
        InterfaceConflicts conflicts = conflictsOf(rule);
        return conflicts
                .plainDefault()
                .map(method -> shown(conflicts.ofDefault(method), rule, method))
                .or(conflicts::otherArguments)
                .or(conflicts::unfitAdd)
                .or(() -> earlier.stream()
                        .filter(this::isProvable)
                        .flatMap(other -> clash(rule, other).stream())
                        .findFirst());
    }

    public Optional<Diagnostic> coverage(Rule rule) {
        if (!isProvable(rule)) {
            return Optional.empty();
        }
        MethodCoverage coverage = new MethodCoverage(universe, rule, implementorOf(rule));
        return universe.members(rule.declaration().addedInterface(), Member.Kind.METHOD).stream()
                .filter(method -> method.is(Flags.ABSTRACT))
                .flatMap(method -> coverage.check(method).map(error -> shown(error, rule, method)).stream())
                .findFirst();
    }

    private Optional<Diagnostic> clash(Rule later, Rule earlier) {
        Declaration first = earlier.declaration();
        return conflictsOf(later)
                .clashWith(earlier)
                .or(() -> conflictsOf(earlier).clashWith(later))
                .map(error -> Diagnostic.error(error.code(), later.declaration().position(), error.message())
                        .withNote(first.addedInterface() + " is added at " + first.position())
                        .withFix(Objects.requireNonNull(error.fix())));
    }

    /** A fixed target that is the interface, or one of its supertypes, is skipped. */
    private boolean isProvable(Rule rule) {
        Declaration declaration = rule.declaration();
        return declaration.kind() == Declaration.Kind.ADD_INTERFACE
                && !(declaration.target() instanceof ClassType fixed
                        && universe.isSubclass(declaration.addedInterface().name(), fixed.name()));
    }

    /** A fixed target is its own example. */
    private Diagnostic shown(Diagnostic error, Rule rule, Member method) {
        return rule.declaration().target() instanceof ClassType
                        || !Determined.leftOpen(rule).isEmpty()
                ? error
                : examples.ofUnimplemented(rule, method)
                        .map(example -> example.attachTo(error))
                        .orElse(error);
    }

    private InterfaceConflicts conflictsOf(Rule rule) {
        return new InterfaceConflicts(universe, rule, implementorOf(rule));
    }

    private Implementor implementorOf(Rule rule) {
        return new Implementor(universe, aspects, lookup, rule);
    }
}
