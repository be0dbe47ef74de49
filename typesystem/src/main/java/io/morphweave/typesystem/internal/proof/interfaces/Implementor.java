package io.morphweave.typesystem.internal.proof.interfaces;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.counterexample.program.Implementing;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Candidate;
import io.morphweave.typesystem.internal.plan.MemberLookup;
import io.morphweave.typesystem.internal.proof.scenario.Determined;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that {@code add X implements I} may take for granted about X. */
final class Implementor {
    /** A method that every X has, with the flags that it certainly has. */
    record Offer(int flags, Signature signature) {}

    /** A method that an add gives every X. */
    record Added(Rule rule, Type holder, Signature signature) {}

    private final Universe universe;
    private final List<Aspect> aspects;
    private final Supplier<MemberLookup> lookup;
    private final Rule rule;
    private final Type type;

    Implementor(Universe universe, List<Aspect> aspects, Supplier<MemberLookup> lookup, Rule rule) {
        this.universe = universe;
        this.aspects = aspects;
        this.lookup = lookup;
        this.rule = rule;
        this.type = opened(universe, rule.declaration().target());
    }

    /**
     * The target with unknown types for the arguments that it leaves open. As a member of {@code Box<?>} or of the raw
     * {@code Box}, {@code put(T)} would seem to take any object.
     */
    static Type opened(Universe universe, Type target) {
        Variables fresh = new Variables(universe);
        if (target instanceof TypeVar variable) {
            List<Type> bounds = variable.bounds().stream()
                    .<Type>map(bound -> bound instanceof ClassType fixed ? fresh.open(fixed) : bound)
                    .toList();
            return new TypeVar(
                    variable.owner(), variable.name(), variable.kind(), variable.annotations(), () -> bounds);
        }
        return target instanceof ClassType fixed ? fresh.open(fixed) : target;
    }

    /** The interface as X has it without the declaration, if it certainly does. */
    @Nullable
    ClassType supertype(String name) {
        return universe.asSuper(rule.declaration().target(), name);
    }

    /** What the bounds and the patterns say of the method that has the wanted one's identity. */
    List<Offer> written(Member wanted) {
        List<Offer> offers = new ArrayList<>();
        for (Member member : universe.members(type, Member.Kind.METHOD)) {
            if (Implementing.isNamesake(wanted, member.name(), member.signature())
                    && (type instanceof ClassType || member.is(Flags.PUBLIC | Flags.PROTECTED))) {
                offers.add(new Offer(member.flags(), member.signature()));
            }
        }
        for (Range range : Determined.existing(rule.block())) {
            Pattern pattern = range.pattern();
            if (range.owner().equals(rule.declaration().target())
                    && pattern.kind() == Member.Kind.METHOD
                    && !pattern.name().isVariable()
                    && Implementing.isNamesake(wanted, pattern.name().toString(), pattern.signature())) {
                offers.add(new Offer(pattern.required(), pattern.signature()));
            }
        }
        return offers;
    }

    /** The added method of the wanted one's identity. A private one is given only where there is no other. */
    Optional<Added> added(Member wanted) {
        Name name = Implementing.nameOf(wanted);
        return name.prefix().isEmpty() ? Optional.empty() : added(wanted, null).or(() -> added(wanted, rule.aspect()));
    }

    private Optional<Added> added(Member wanted, @Nullable Aspect seenFrom) {
        // The target as written says which adds apply, and the opened one what their signatures are.
        List<Added> applying = find(wanted, seenFrom, rule.declaration().target());
        return find(wanted, seenFrom, type).stream()
                .filter(added -> Implementing.isNamesake(wanted, wanted.name(), added.signature())
                        && applying.stream().anyMatch(other -> other.rule().isSame(added.rule())))
                .findFirst();
    }

    private List<Added> find(Member wanted, @Nullable Aspect seenFrom, Type receiver) {
        List<Added> found = new ArrayList<>();
        for (Candidate candidate : lookup.get()
                .find(seenFrom, rule.block(), receiver, Implementing.nameOf(wanted), Member.Kind.METHOD, false)) {
            if (candidate.operation() instanceof Operation.AddedUse use) {
                aspects.stream()
                        .filter(aspect -> aspect.name().equals(use.aspect()))
                        .flatMap(aspect -> aspect.rules().stream())
                        .filter(add -> add.declaration().index() == use.declaration())
                        .forEach(add -> found.add(new Added(add, use.target(), candidate.signature())));
            }
        }
        return found;
    }
}
