package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Subsumption;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.PartialView;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the matched and added members that a use in source code provably has. */
public final class MemberLookup {
    private final Universe universe;
    private final Rules rules;
    private final Matches matches;
    private final Skips skips;
    private final AddedMemberLookup added;
    private final Lineage lineage;
    private final GeneratedMemberLookup generated;

    public MemberLookup(Universe universe, List<Aspect> aspects) {
        this(universe, aspects, List.of());
    }

    public MemberLookup(Universe universe, List<Aspect> aspects, List<MorphingClass> morphingClasses) {
        this.lineage = new Lineage(universe, morphingClasses);
        this.generated = new GeneratedMemberLookup(universe, lineage);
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
        Surroundings around = Surroundings.of(lineage, inAspect, inBlock);
        List<Type> types = lineage.behind(receiver) == null ? List.of(receiver) : lineage.supertypes(receiver);
        boolean isOwn = around.isOwn(receiver);
        List<Candidate> candidates = new ArrayList<>();
        for (Candidate candidate :
                original ? List.<Candidate>of() : generated.find(around, receiver, isOwn, name, kind)) {
            offer(candidates, candidate);
        }
        int certain = candidates.size();
        for (Condition fact : around.facts()) {
            Pattern pattern = fact.range().pattern();
            if (fact.mustExist()
                    && pattern.kind() == kind
                    && pattern.name().equals(name)
                    && types.stream()
                            .anyMatch(type ->
                                    universe.isSubtype(type, fact.range().owner()))
                    && (isOwn || !around.needsThis(fact.range(), universe))
                    && candidates.subList(0, certain).stream().noneMatch(own -> takes(own, pattern.signature()))) {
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
        if (!name.prefix().isEmpty()) {
            return candidates.isEmpty() ? addedTo(types, around, inAspect, inBlock, name, kind) : candidates;
        }
        if (kind == Member.Kind.METHOD && !name.isVariable() && (original || !candidates.isEmpty())) {
            for (Member member : universe.members(receiver, kind)) {
                if (member.name().equals(name.base())
                        && isAccessible(member, inClass, receiver)
                        && candidates.subList(0, certain).stream().noneMatch(own -> takes(own, member.signature()))) {
                    Operation use = new Operation.MemberUse(
                            ownerOf(member, receiver),
                            kind,
                            name,
                            member.signature().parameters(),
                            original);
                    candidates.add(new Candidate(
                            use,
                            member.signature(),
                            member.flags() & (Flags.STATIC | Flags.VARARGS),
                            PartialView.of(universe, receiver, member)));
                }
            }
        }
        return candidates;
    }

    /**
     * The interfaces that aspects provably give the type or its supertypes, and that it lacks as it is written. Each is
     * a candidate's result. Code that counts on one needs the candidate's operation as a site: for a variable, that
     * skips the code where the interface is skipped.
     */
    public List<Candidate> interfacesOf(@Nullable Aspect inAspect, @Nullable Block inBlock, Type type) {
        Map<String, Candidate> byName = new LinkedHashMap<>();
        for (Candidate candidate : added.interfaces(
                inBlock, Surroundings.of(lineage, inAspect, inBlock).factsForAspects(), type)) {
            String name = ((ClassType) candidate.signature().result()).name();
            Operation.AddedUse use = (Operation.AddedUse) candidate.operation();
            Match match = use.target() instanceof ClassType ? matches.behind(use, Bindings.EMPTY) : null;
            if (universe.asSuper(type, name) == null
                    && !reliesOnAbsence(candidate)
                    && (match == null || skips.reason(match) == null)) {
                byName.putIfAbsent(name, candidate);
            }
        }
        return List.copyOf(byName.values());
    }

    public Lineage lineage() {
        return lineage;
    }

    /** Whether the receiver's classes generate the name, unless the member is left out or out of reach. */
    public boolean mayBeLeftOut(Aspect inAspect, @Nullable Block inBlock, Type receiver, Name name) {
        return generated.isCovered(Surroundings.of(lineage, inAspect, inBlock), receiver, name);
    }

    /** The overloads that {@code super.name} may mean. Empty also for a use that is plain Java. */
    public List<Candidate> findSuper(MorphingClass inClass, @Nullable Block inBlock, Name name) {
        return new SuperLookup(universe, lineage, generated).find(inClass, inBlock, name);
    }

    /** What aspects add to the receiver, the first of the types, or else to a variable that it extends. */
    private List<Candidate> addedTo(
            List<Type> types,
            Surroundings around,
            @Nullable Aspect inAspect,
            @Nullable Block inBlock,
            Name name,
            Member.Kind kind) {
        return Stream.concat(Stream.of(types.get(0)), types.stream().skip(1).filter(TypeVar.class::isInstance))
                .map(type -> added.find(inAspect, inBlock, around.factsForAspects(), type, name, kind).stream()
                        .filter(candidate -> !reliesOnAbsence(candidate))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** A class whose members are not all in sight meets no {@code no} condition. */
    private boolean reliesOnAbsence(Candidate candidate) {
        Rule rule = candidate.operation() instanceof Operation.AddedUse use && lineage.behind(use.target()) != null
                ? rules.of(use)
                : null;
        return rule != null
                && rule.block().conditions().stream()
                        .anyMatch(condition -> !condition.mustExist()
                                && condition
                                        .range()
                                        .owner()
                                        .equals(rule.declaration().target()));
    }

    /** A subclass's member comes first, and takes the place of those above it. */
    private static void offer(List<Candidate> candidates, Candidate next) {
        if (candidates.stream().noneMatch(known -> takes(known, next.signature()))) {
            candidates.add(new Candidate(next.operation(), next.signature(), next.flags() & ~Flags.ABSTRACT));
        }
    }

    private static boolean takes(Candidate candidate, Signature other) {
        return candidate.signature().parameters().equals(other.parameters());
    }

    /** The error for a use of a member whose match is skipped, unless the user is skipped with it; else null. */
    public @Nullable Diagnostic checkServed(Site site) {
        Match match = behindFixed(site);
        if (match == null) {
            return null;
        }
        // No target could make up for wildcards that a body has written itself.
        String reason = site.declaration() == Site.ORDINARY_CODE
                ? skips.reason(match)
                : Objects.toString(skips.misuses().refused(match), null);
        if (reason == null) {
            return null;
        }
        return Diagnostic.error(
                Code.MISSING_MEMBER,
                site.position(),
                match.target() + " does not get "
                        + match.bindings().apply(match.declaration().name()) + ": " + reason);
    }

    /** The warning for the use of an extension whose body is unchecked for the receiver's type arguments; else null. */
    public @Nullable Diagnostic checkRawArguments(Site site) {
        Match match = behindFixed(site);
        List<UnknownArguments.Misuse> unchecked = match == null || !Namesakes.isParameterized(match.rule())
                ? List.of()
                : skips.misuses().unchecked(match);
        return match == null || unchecked.isEmpty()
                ? null
                : Diagnostic.warning(
                                Code.JAVA,
                                site.position(),
                                match.bindings().apply(match.declaration().name()) + " makes an " + unchecked.get(0))
                        .withFix("give " + unchecked.get(0).owner() + " its type arguments");
    }

    /** The warning for the use of an extension whose loop leaves out a round for the receiver's wildcards; else null. */
    public @Nullable Diagnostic checkRounds(Site site) {
        Match match = behindFixed(site);
        if (match == null || !Namesakes.isParameterized(match.rule())) {
            return null;
        }
        Name name = match.bindings().apply(match.declaration().name());
        return skips.misuses().skippedRounds(match).stream()
                .findFirst()
                .map(round -> Diagnostic.warning(Code.SKIPPED, site.position(), name + " skips " + round))
                .orElse(null);
    }

    /** What Java would refuse or warn of at those of the sites that lie in a member that an instance generates. */
    public List<UnknownArguments.Misuse> misusesIn(Match generated, List<Site> all, Loops loops) {
        List<Site> sites = all.stream()
                .filter(site -> site.declaration() == generated.declaration().index())
                .toList();
        return skips.misuses().among(sites, generated, loops);
    }

    /** The match that a site uses, if that does not depend on a match of the site's own block. */
    private @Nullable Match behindFixed(Site site) {
        if (!(site.operation() instanceof Operation.AddedUse use)) {
            return null;
        }
        Operation.MemberUse origin = use.member();
        boolean isFixed = site.declaration() == Site.ORDINARY_CODE
                || (Types.variablesIn(use.target()).stream().noneMatch(TypeVar::isPatternVariable)
                        && (origin == null || !origin.name().isVariable()));
        return isFixed ? matches.behind(use, Bindings.EMPTY) : null;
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
