package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Mismatch;
import io.morphweave.typesystem.internal.match.Mismatch.Part;
import io.morphweave.typesystem.internal.match.Mismatches;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says why a plan leaves a class or member out. Whether it does is for the {@link Planner} alone to say. */
public final class Objections {
    private final Universe universe;
    private final Matches matches;
    private final ReferenceMatches references;
    private final Skips skips;
    private final Mismatches mismatches;

    public Objections(Universe universe, List<Aspect> aspects) {
        Rules rules = new Rules(aspects);
        this.universe = universe;
        this.matches = new Matches(universe, aspects, rules);
        this.references = new ReferenceMatches(universe, matches);
        this.skips = new Skips(rules, matches);
        this.mismatches = new Mismatches(universe);
    }

    /** A match that its declaration can't serve safely. */
    public record Skipped(Match match, String reason) {}

    public boolean canBeTarget(ClassDef definition) {
        return matches.canBeTarget(definition);
    }

    /** What the declaration, which is not at sites, matches in the class, whether a plan has it or not. */
    public List<Match> matches(Rule rule, ClassDef target) {
        return canBeTarget(target) ? matches.of(rule, target) : List.of();
    }

    /** Those of {@link #matches} that are skipped. */
    public List<Skipped> skipped(Rule rule, ClassDef target) {
        List<Skipped> skipped = new ArrayList<>();
        if (rule.declaration().kind() == Declaration.Kind.EXEC || skips.maySkip(rule)) {
            for (Match match : matches(rule, target)) {
                String reason = skips.reason(match);
                if (reason != null) {
                    skipped.add(new Skipped(match, reason));
                }
            }
        }
        return skipped;
    }

    /** Why a loop in the body leaves the member out, where the declaration applies to the target; empty if none does. */
    public List<Mismatch> toRound(Rule rule, ClassDef target, @Nullable Member matched, Member member) {
        Declaration.Kind kind = rule.declaration().kind();
        Stream<Match> all = kind.isAtSites() && matched != null
                ? Stream.ofNullable(references.of(
                        rule, new MemberReference(kind, target.name(), matched.name(), matched.descriptor())))
                : matches(rule, target).stream();
        return all.map(match -> new Loops(universe).whySkipped(member, match))
                .filter(Objects::nonNull)
                .limit(1)
                .map(reason -> new Mismatch(Part.SKIPPED, reason))
                .toList();
    }

    /** Why the declaration's body can serve none of Kotlin's suspend functions; null if it can. */
    public @Nullable String toSuspending(Rule rule) {
        return skips.suspensions().obstacle(rule);
    }

    /** Why the class is no target of the declaration; empty if it is one. */
    public List<Mismatch> toClass(Rule rule, ClassDef definition) {
        if (!canBeTarget(definition)) {
            return exempt("aspects, the classes in them and annotation interfaces are never targets");
        }
        Type target = rule.declaration().target();
        boolean fitsAbove = rule.declaration().kind().isAtSites()
                && !fittingTypes(rule, definition).isEmpty();
        return fitsAbove ? List.of() : mismatches.ofClass(rule.block(), target, definition, Part.TARGET);
    }

    /** Why a declaration with a range, and not at sites, does not match this member of the class; empty if it does. */
    public List<Mismatch> toMember(Rule rule, ClassDef holder, Member member) {
        Block block = rule.block();
        Type target = rule.declaration().target();
        Type owner = Objects.requireNonNull(block.range()).owner();
        List<Mismatch> found = new ArrayList<>(
                owner.equals(target) ? toClass(rule, holder) : mismatches.ofClass(block, owner, holder, Part.RANGE));
        if (!found.isEmpty()) {
            return withRest(found, rule, holder, member);
        }
        if (rule.declaration().kind() == Declaration.Kind.EXEC) {
            if (!member.owner().equals(holder.name())) {
                String above = member.owner().replace('/', '.');
                found.add(
                        new Mismatch(Part.INHERITED, "exec applies where a method is declared, and that is " + above));
            } else if (member.is(Flags.ABSTRACT)) {
                found.addAll(exempt("an abstract method has no body to replace"));
            }
        }
        Bindings known = Objects.requireNonNull(mismatches.bind(block, owner, holder));
        found.addAll(mismatches.ofMember(block, target, member, known));
        return found;
    }

    /** Why a declaration at sites does not apply to a reference that names this member of the class. */
    public List<Mismatch> toReference(Rule rule, ClassDef named, Member member, MemberReference reference) {
        Match match = references.of(rule, reference);
        if (match != null) {
            String reason = skips.reason(match);
            return reason == null ? List.of() : List.of(new Mismatch(Part.SKIPPED, reason));
        }
        List<Mismatch> found = toClass(rule, named);
        if (!found.isEmpty()) {
            return withRest(found, rule, named, member);
        }
        if (reference.kind() == Declaration.Kind.SET && member.is(Flags.FINAL)) {
            return exempt("the write of a final field gets no advice");
        }
        List<ClassDef> fitting = fittingTypes(rule, named);
        for (ClassDef definition : fitting) {
            Member above = counterpart(member, named, definition);
            if (above != null) {
                Type target = rule.declaration().target();
                Bindings known = Objects.requireNonNull(mismatches.bind(rule.block(), target, definition));
                found = mismatches.ofMember(rule.block(), target, above, known);
                return found.isEmpty() ? exempt("it promises a narrower result or throws clause than " + above) : found;
            }
        }
        return List.of(new Mismatch(Part.TARGET, "it is no member of " + fitting.get(0)));
    }

    /** A class that fails a bound could be made to meet it, so it is worth telling what else would fail. */
    private List<Mismatch> withRest(List<Mismatch> ofClass, Rule rule, ClassDef holder, Member member) {
        List<Mismatch> found = new ArrayList<>(ofClass);
        if (canBeTarget(holder) && Objects.requireNonNull(rule.block().range()).owner() instanceof TypeVar owner) {
            Bindings known = Bindings.EMPTY.with(owner, universe.selfType(holder));
            mismatches.ofMember(rule.block(), rule.declaration().target(), member, known).stream()
                    .filter(more ->
                            ofClass.stream().noneMatch(told -> told.reason().equals(more.reason())))
                    .forEach(found::add);
        }
        return found;
    }

    /** The class and its supertypes that can stand for the declaration's target, nearest first. */
    private List<ClassDef> fittingTypes(Rule rule, ClassDef named) {
        return universe.supertypes(universe.selfType(named)).stream()
                .map(type -> universe.find(type.name()))
                .filter(Objects::nonNull)
                .filter(definition -> canBeTarget(definition)
                        && mismatches.bind(rule.block(), rule.declaration().target(), definition) != null)
                .toList();
    }

    private @Nullable Member counterpart(Member member, ClassDef named, ClassDef supertype) {
        List<Member> overridden =
                member.isMethod() ? Overriding.overriddenBy(universe, universe.selfType(named), member) : List.of();
        for (Member above : universe.members(universe.selfType(supertype), member.kind())) {
            if (above.isSameDeclaration(member) || overridden.stream().anyMatch(above::isSameDeclaration)) {
                return above;
            }
        }
        return null;
    }

    private static List<Mismatch> exempt(String reason) {
        return List.of(new Mismatch(Part.EXEMPT, reason));
    }
}
