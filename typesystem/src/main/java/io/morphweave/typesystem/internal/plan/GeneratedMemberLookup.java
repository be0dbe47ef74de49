package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.match.Subsumption;
import io.morphweave.typesystem.internal.match.Targets;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.morph.InstanceNames;
import io.morphweave.typesystem.internal.morph.MorphingClass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the members that a morphing class generates under every type argument, for {@code this} and
 * for open instances (Kusano and Kamada, figure 8, MT-CLS).
 */
final class GeneratedMemberLookup {
    private final Universe universe;
    private final Lineage lineage;
    private final Matcher matcher;
    private final Subsumption subsumption;
    private final Omissions omissions;

    /** A member that is known to exist; {@code member} is null if only a pattern tells of it. */
    private record Known(Range range, @Nullable Member member) {}

    GeneratedMemberLookup(Universe universe, Lineage lineage) {
        this.universe = universe;
        this.lineage = lineage;
        this.matcher = new Matcher(universe);
        this.subsumption = new Subsumption(universe);
        this.omissions = new Omissions(universe, lineage);
    }

    /**
     * The candidates' flags also hold ABSTRACT.
     *
     * @param isOwn whether the receiver is {@code this} or {@code super}
     */
    List<Candidate> find(Surroundings around, Type receiver, boolean isOwn, Name name, Member.Kind kind) {
        return find(around, receiver, isOwn, name, kind, use -> !omissions.mayLeaveOut(use, around));
    }

    /** Whether a range covers the use of a method that may be left out. */
    boolean isCovered(Surroundings around, Type receiver, Name name) {
        return !find(around, receiver, true, name, Member.Kind.METHOD, use -> omissions.mayLeaveOut(use, around))
                .isEmpty();
    }

    private List<Candidate> find(
            Surroundings around,
            Type receiver,
            boolean isOwn,
            Name name,
            Member.Kind kind,
            Predicate<Omissions.Use> counts) {
        List<Candidate> candidates = new ArrayList<>();
        for (Type type : lineage.supertypes(receiver)) {
            MorphingClass morphing = lineage.behind(type);
            for (Rule rule :
                    morphing == null ? List.<Rule>of() : morphing.members().rules()) {
                if ((rule.declaration().kind() == Declaration.Kind.ADD_FIELD) == (kind == Member.Kind.FIELD)) {
                    candidates.addAll(generate(around, rule, (ClassType) type, isOwn, name, counts));
                }
            }
        }
        return candidates;
    }

    private List<Candidate> generate(
            Surroundings around, Rule rule, ClassType type, boolean isOwn, Name name, Predicate<Omissions.Use> counts) {
        Declaration declaration = rule.declaration();
        Range written = rule.block().range();
        Bindings ofTarget = matcher.matchTarget(rule.block(), declaration.target(), InstanceNames.written(type));
        Bindings named = ofTarget == null ? null : Matcher.matchName(declaration.name(), name, ofTarget);
        if (named == null) {
            return List.of();
        }
        if (written == null) {
            // An ordinary method that holds a loop.
            Signature signature = GeneratedSignature.of(declaration, null, named);
            return isAccessible(around, rule, 0, isOwn) ? List.of(candidate(rule, type, null, signature)) : List.of();
        }
        List<Candidate> candidates = new ArrayList<>();
        Type viewer = viewer(rule);
        Range range = Targets.asSeenFrom(viewer, written);
        for (Known known : known(around, range, named)) {
            Bindings bindings = subsumption.covers(range, known.range(), named);
            bindings = bindings == null
                    ? null
                    : subsumption.meetsConditions(rule.block(), viewer, around.facts(), bindings);
            if (bindings == null
                    || !isAccessible(around, rule, known.range().pattern().required(), isOwn)) {
                continue;
            }
            Signature signature = GeneratedSignature.of(declaration, known.member(), bindings);
            if (counts.test(new Omissions.Use(type, declaration, name, signature, known.range()))) {
                candidates.add(candidate(rule, type, known, signature));
            }
        }
        return candidates;
    }

    private static Candidate candidate(Rule rule, ClassType holder, @Nullable Known origin, Signature signature) {
        Declaration declaration = rule.declaration();
        return new Candidate(
                new Operation.AddedUse(
                        rule.aspect().name(),
                        declaration.index(),
                        holder,
                        origin == null ? null : Assumptions.useOf(origin.range(), false),
                        signature.parameters()),
                signature,
                (declaration.flags() & (Flags.STATIC | Flags.FINAL | Flags.ABSTRACT))
                        | GeneratedSignature.varargs(declaration, origin == null ? null : origin.member(), signature));
    }

    /** The class whose ranges are taken as written: the superclass, if the block iterates over it. */
    private Type viewer(Rule rule) {
        Type self = rule.declaration().target();
        return Stream.concat(
                        rule.block().conditions().stream()
                                .filter(condition -> !condition.mustExist())
                                .map(Condition::range),
                        Stream.ofNullable(rule.block().range()))
                .map(Range::owner)
                .filter(owner -> lineage.seesProtected(self, owner))
                .findFirst()
                .orElse(self);
    }

    /** What the user's patterns say exists, and then the public members of the range's class or of its bounds. */
    private List<Known> known(Surroundings around, Range range, Bindings bindings) {
        List<Known> known = new ArrayList<>();
        around.facts().stream().filter(Condition::mustExist).forEach(fact -> known.add(new Known(fact.range(), null)));
        Type owner = bindings.apply(range.owner());
        boolean isExact = owner instanceof ClassType;
        for (Member member : universe.members(owner, range.pattern().kind())) {
            if (member.is(Flags.PUBLIC) && (isExact || keepsItsSignature(member))) {
                List<Pattern.AnnotationTest> annotations = member.annotations().stream()
                        .filter(annotation -> isExact)
                        .map(annotation -> new Pattern.AnnotationTest(annotation.name(), false, false, null))
                        .toList();
                Pattern pattern = new Pattern(
                        member.kind(),
                        isExact ? member.flags() : Flags.PUBLIC,
                        isExact ? ~member.flags() : Flags.STATIC,
                        annotations,
                        Name.fixed(member.name()),
                        member.signature());
                known.add(new Known(new Range(pattern, owner), member));
            }
        }
        return known;
    }

    /** Whether no override can narrow the result or the throws clause, or erase a parameter. */
    private boolean keepsItsSignature(Member member) {
        Signature signature = member.signature();
        ClassDef result = signature.result() instanceof ClassType named ? universe.find(named.name()) : null;
        return member.isMethod()
                && !member.is(Flags.STATIC)
                && !JvmSignatures.isGeneric(signature)
                && signature.exceptions().stream().noneMatch(universe::isChecked)
                && (signature.result() instanceof Primitive || (result != null && result.is(Flags.FINAL)));
    }

    private static boolean isAccessible(Surroundings around, Rule rule, int matchedFlags, boolean isOwn) {
        Declaration declaration = rule.declaration();
        ClassType self = around.self();
        String user = self == null ? "" : self.name();
        if (declaration.is(Flags.PRIVATE)) {
            return isOwn && user.equals(rule.aspect().name());
        }
        return declaration.is(Flags.PUBLIC)
                || (!declaration.is(Flags.PROTECTED) && (matchedFlags & Flags.PUBLIC) != 0)
                || isOwn
                || ClassDef.packageOf(user)
                        .equals(ClassDef.packageOf(rule.aspect().name()));
    }
}
