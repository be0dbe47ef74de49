package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds what {@code super.m} provably means in a morphing class: a method that is there and has a body. */
final class SuperLookup {
    private final Universe universe;
    private final Lineage lineage;
    private final GeneratedMemberLookup generated;

    SuperLookup(Universe universe, Lineage lineage, GeneratedMemberLookup generated) {
        this.universe = universe;
        this.lineage = lineage;
        this.generated = generated;
    }

    List<Candidate> find(MorphingClass morphing, @Nullable Block block, Name name) {
        Surroundings around = Surroundings.of(lineage, morphing.members(), block);
        Type parent = lineage.parents(Lineage.selfType(morphing, block), false).stream()
                .findFirst()
                .orElse(ClassType.OBJECT);
        Map<List<Type>, Candidate> byParameters = new LinkedHashMap<>();
        for (Candidate candidate : generated.find(around, parent, true, name, Member.Kind.METHOD)) {
            byParameters.putIfAbsent(candidate.signature().parameters(), candidate);
        }
        List<Type> above = lineage.supertypes(parent);
        for (Condition fact : around.facts()) {
            Pattern pattern = fact.range().pattern();
            Type owner = fact.range().owner();
            if (fact.mustExist()
                    && pattern.kind() == Member.Kind.METHOD
                    && pattern.name().equals(name)
                    && above.stream().anyMatch(type -> universe.isSubtype(type, owner))) {
                int flags = (pattern.required() & Flags.STATIC)
                        | (mayBeAbstract(parent, fact.range()) ? Flags.ABSTRACT : 0);
                byParameters.putIfAbsent(
                        pattern.signature().parameters(),
                        new Candidate(Assumptions.useOf(fact.range(), false), pattern.signature(), flags));
            }
        }
        // A concrete argument has a body for each method of its bounds.
        for (Member member : name.isVariable() || byParameters.isEmpty()
                ? List.<Member>of()
                : universe.members(parent, Member.Kind.METHOD)) {
            if (member.name().equals(name.toString()) && member.is(Flags.PUBLIC | Flags.PROTECTED)) {
                int kept = Flags.STATIC | Flags.VARARGS | (parent instanceof TypeVar ? 0 : Flags.ABSTRACT);
                byParameters.putIfAbsent(
                        member.signature().parameters(),
                        new Candidate(
                                use(parent, name, member.signature()), member.signature(), member.flags() & kept));
            }
        }
        return byParameters.values().stream()
                .filter(candidate -> (candidate.flags() & Flags.ABSTRACT) == 0)
                .map(candidate -> new Candidate(
                        new Operation.SuperUse(use(parent, name, candidate.signature())),
                        candidate.signature(),
                        candidate.flags()))
                .toList();
    }

    private static Operation.MemberUse use(Type parent, Name name, Signature signature) {
        return new Operation.MemberUse(parent, Member.Kind.METHOD, name, signature.parameters(), false);
    }

    private boolean mayBeAbstract(Type parent, Range range) {
        ClassDef definition =
                parent instanceof ClassType named ? universe.find(InstanceNames.patternOf(named.name())) : null;
        if (definition == null || !definition.is(Flags.ABSTRACT)) {
            return false;
        }
        if (range.owner().equals(parent) && (range.pattern().certainlyAbsent() & Flags.ABSTRACT) != 0) {
            return false;
        }
        if (lineage.behind(parent) != null || range.owner() instanceof TypeVar) {
            return true;
        }
        List<Member> bodiless = universe.members(parent, Member.Kind.METHOD).stream()
                .filter(member -> member.is(Flags.ABSTRACT))
                .toList();
        return universe.members(range.owner(), Member.Kind.METHOD).stream()
                .filter(member -> bodiless.stream().anyMatch(other -> Overriding.hasSameIdentity(other, member)))
                .anyMatch(member -> mayMatch(range, member));
    }

    /** A type argument may yet give a member the types that the pattern asks for. */
    private boolean mayMatch(Range range, Member member) {
        if (Types.variablesIn(member.signature()).stream().anyMatch(TypeVar::isPatternVariable)) {
            Pattern pattern = range.pattern();
            return !member.is(pattern.forbidden())
                    && Matcher.matchName(pattern.name(), Name.fixed(member.name()), Bindings.EMPTY) != null;
        }
        List<TypeVar> variables = List.copyOf(Types.variablesIn(range.pattern().signature()));
        return new Matcher(universe)
                        .matchMember(new Block(variables, range, List.of(), List.of()), range, member, Bindings.EMPTY)
                != null;
    }
}
