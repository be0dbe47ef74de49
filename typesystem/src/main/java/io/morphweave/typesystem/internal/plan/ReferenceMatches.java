package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code call}, {@code get} and {@code set} declarations to what instructions name. The target is the named
 * class or, if that does not fit, its nearest supertype that does and has the member.
 */
final class ReferenceMatches {
    private final Universe universe;
    private final Matcher matcher;
    private final Matches matches;

    ReferenceMatches(Universe universe, Matches matches) {
        this.universe = universe;
        this.matcher = new Matcher(universe);
        this.matches = matches;
    }

    /** The rule's one match for the reference, skipped or not; null if it has none. */
    @Nullable
    Match of(Rule rule, MemberReference reference) {
        if (!mayName(rule, reference)) {
            return null;
        }
        ClassDef named = universe.find(reference.owner());
        if (named == null) {
            universe.doubtSupertypes(ClassType.of(reference.owner()));
        }
        if (named == null || !matches.canBeTarget(named)) {
            return null;
        }
        Type target = rule.declaration().target();
        for (ClassType type : universe.supertypes(universe.selfType(named))) {
            ClassDef definition = universe.find(type.name());
            // Over its own type parameters, so that the advice suits a receiver with any arguments.
            Bindings bindings = definition == null || !matches.canBeTarget(definition)
                    ? null
                    : matcher.matchTarget(rule.block(), target, universe.selfType(definition));
            if (definition == null || bindings == null) {
                continue;
            }
            Member member = resolve(named, reference);
            if (member == null || (reference.kind() == Declaration.Kind.SET && member.is(Flags.FINAL))) {
                return null;
            }
            Member own = counterpart(
                    member, named, definition, type, rule.declaration().isForbid());
            if (own != null) {
                List<Matcher.Hit> hits = matcher.matchesAmong(List.of(own), rule.block(), target, bindings);
                return hits.isEmpty()
                        ? null
                        : new Match(rule, definition, own, hits.get(0).bindings());
            }
        }
        if (target instanceof ClassType fixed) {
            universe.doubtBound(universe.selfType(named), fixed.raw());
        }
        return null;
    }

    /** Rules out most references without reading the class that they name. */
    private boolean mayName(Rule rule, MemberReference reference) {
        Declaration advice = rule.declaration();
        if (advice.kind() != reference.kind()) {
            return false;
        }
        if (!advice.name().isVariable()) {
            return advice.name().base().equals(reference.name());
        }
        ClassDef fixed = advice.target() instanceof ClassType type ? universe.find(type.name()) : null;
        return fixed == null
                || !namesakes(fixed, advice.kind().memberKind(), reference.name())
                        .isEmpty();
    }

    /** The member of the named class that the reference reaches, through a bridge if need be. */
    private @Nullable Member resolve(ClassDef named, MemberReference reference) {
        List<Member> namesakes = namesakes(named, reference.kind().memberKind(), reference.name());
        for (Member member : namesakes) {
            if (member.descriptor().equals(reference.descriptor())) {
                return member;
            }
        }
        for (ClassType type : reference.kind() != Declaration.Kind.CALL
                ? List.<ClassType>of()
                : universe.supertypes(universe.selfType(named))) {
            ClassDef definition = universe.find(type.name());
            for (Member above : definition == null ? List.<Member>of() : definition.members()) {
                if (above.name().equals(reference.name()) && above.descriptor().equals(reference.descriptor())) {
                    Member seen = seenAs(type, above);
                    // A raw supertype lets Java call a method that a class between has overridden with other
                    // parameters.
                    return namesakes.stream()
                            .filter(member -> overrides(member, named, seen))
                            .findFirst()
                            .orElse(seen);
                }
            }
        }
        // What a compiler or an aspect generated is no member, whichever classes are missing.
        if (reference.name().indexOf('$') < 0) {
            universe.doubtSupertypes(universe.selfType(named));
        }
        return null;
    }

    /** The member as a supertype has it, provided that advice for that one can stand in for it or there is none. */
    private @Nullable Member counterpart(
            Member member, ClassDef named, ClassDef supertype, ClassType type, boolean isForbid) {
        for (Member above : namesakes(supertype, member.kind(), member.name())) {
            Member seen = seenAs(type, above);
            if (above.isSameDeclaration(member)
                    || (overrides(member, named, seen)
                            && (isForbid || !promisesMore(member.signature(), seen.signature())))) {
                return above;
            }
        }
        return null;
    }

    private boolean overrides(Member member, ClassDef heir, Member inherited) {
        return !member.is(Flags.STATIC | Flags.PRIVATE)
                && Overriding.isOverridable(universe, inherited, heir)
                && Overriding.hasSameIdentity(member, inherited);
    }

    /** The caller of an override counts on its narrower result or throws clause. */
    private boolean promisesMore(Signature own, Signature inherited) {
        List<TypeVar> from = inherited.typeParameters();
        if (from.size() != own.typeParameters().size()) {
            return true;
        }
        Substitution renaming = new Substitution(
                variable -> from.contains(variable) ? own.typeParameters().get(from.indexOf(variable)) : null);
        return !universe.isSubtype(renaming.apply(inherited.result()), own.result())
                || renaming.spread(inherited.exceptions()).stream()
                        .anyMatch(thrown -> universe.isChecked(thrown)
                                && own.exceptions().stream().noneMatch(allowed -> universe.isSubtype(thrown, allowed)));
    }

    private Member seenAs(ClassType type, Member member) {
        return member.with(() -> universe.asMemberOf(type, member.signature()), List::of);
    }

    private List<Member> namesakes(ClassDef definition, Member.Kind kind, String name) {
        List<Member> found = new ArrayList<>(2);
        for (Member member : universe.members(universe.selfType(definition), kind)) {
            if (member.name().equals(name)) {
                found.add(member);
            }
        }
        return found;
    }
}
