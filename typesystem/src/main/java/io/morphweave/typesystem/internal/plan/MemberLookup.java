package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Subsumption;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the matched and added members that a use in source code provably has. */
public final class MemberLookup {
    private final Universe universe;
    private final Rules rules;
    private final Matches matches;
    private final Skips skips;
    private final AddedMemberLookup added;

    public MemberLookup(Universe universe, List<Aspect> aspects) {
        this.universe = universe;
        this.rules = new Rules(aspects);
        this.matches = new Matches(universe, aspects, rules);
        this.skips = new Skips(rules, matches);
        this.added = new AddedMemberLookup(universe, rules, matches);
    }

    /** As the next method, for a use in the aspect's own class. */
    public List<Candidate> find(
            @Nullable Aspect inAspect,
            @Nullable Block inBlock,
            Type receiver,
            Name name,
            Member.Kind kind,
            boolean original) {
        return find(inAspect == null ? null : inAspect.name(), inAspect, inBlock, receiver, name, kind, original);
    }

    /**
     * The overloads that a use may mean. Empty also for a use that is plain Java.
     *
     * @param inClass the class around the use, which decides what is accessible; null allows all
     * @param original whether the use is {@code name$org}
     */
    public List<Candidate> find(
            @Nullable String inClass,
            @Nullable Aspect inAspect,
            @Nullable Block inBlock,
            Type receiver,
            Name name,
            Member.Kind kind,
            boolean original) {
        List<Condition> facts = Assumptions.of(inBlock);
        if (!name.prefix().isEmpty()) {
            return added.find(inAspect, inBlock, receiver, name, kind);
        }
        List<Candidate> candidates = new ArrayList<>();
        for (Condition fact : facts) {
            Pattern pattern = fact.range().pattern();
            if (fact.mustExist()
                    && pattern.kind() == kind
                    && pattern.name().equals(name)
                    && universe.isSubtype(receiver, fact.range().owner())) {
                int assignable = kind == Member.Kind.FIELD
                                && (pattern.forbidden() & Flags.FINAL) == 0
                                && (pattern.required() & Flags.VOLATILE) == 0
                        ? Flags.FINAL
                        : 0;
                candidates.add(new Candidate(
                        Assumptions.useOf(fact.range(), original),
                        pattern.signature(),
                        (pattern.required() & Flags.STATIC) | assignable));
            }
        }
        if (kind == Member.Kind.METHOD && !name.isVariable() && (original || !candidates.isEmpty())) {
            for (Member member : universe.members(receiver, kind)) {
                if (member.name().equals(name.base()) && isAccessible(member, inClass, receiver)) {
                    Operation use = new Operation.MemberUse(
                            ownerOf(member, receiver),
                            kind,
                            name,
                            member.signature().parameters(),
                            original);
                    candidates.add(
                            new Candidate(use, member.signature(), member.flags() & (Flags.STATIC | Flags.VARARGS)));
                }
            }
        }
        return candidates;
    }

    /** The error for a use, in ordinary code, of a member whose match is skipped; else null. */
    public @Nullable Diagnostic checkServed(Site site) {
        Match match = site.declaration() == Site.ORDINARY_CODE && site.operation() instanceof Operation.AddedUse use
                ? matches.behind(use, Bindings.EMPTY)
                : null;
        String reason = match == null ? null : skips.reason(match);
        if (match == null || reason == null) {
            return null;
        }
        return Diagnostic.error(
                Code.MISSING_MEMBER,
                site.position(),
                match.target() + " does not get "
                        + match.bindings().apply(match.declaration().name()) + ": " + reason);
    }

    /** A variable's member comes from a bound, where a subclass's namesake can't stand in for it. */
    private Type ownerOf(Member member, Type receiver) {
        boolean isVirtual = member.is(Flags.PUBLIC | Flags.PROTECTED) && !member.is(Flags.STATIC);
        ClassType declaring = receiver instanceof ClassType || (isVirtual && Subsumption.isUnknownClass(receiver))
                ? null
                : universe.asSuper(receiver, member.owner());
        return declaring == null ? receiver : declaring;
    }

    private boolean isAccessible(Member member, @Nullable String from, Type receiver) {
        if (from == null || member.is(Flags.PUBLIC)) {
            return true;
        }
        if (member.is(Flags.PRIVATE)) {
            return topLevel(from).equals(topLevel(member.owner()));
        }
        return ClassDef.packageOf(from).equals(ClassDef.packageOf(member.owner()))
                || (member.is(Flags.PROTECTED)
                        && universe.isSubclass(from, member.owner())
                        && (member.is(Flags.STATIC) || universe.asSuper(receiver, from) != null));
    }

    private static String topLevel(String className) {
        int nested = className.indexOf('$', className.lastIndexOf('/') + 2);
        return nested < 0 ? className : className.substring(0, nested);
    }
}
