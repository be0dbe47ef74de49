package io.morphweave.typesystem.internal.morph;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.PartialView;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import io.morphweave.typesystem.internal.once.OnceTypes;
import io.morphweave.typesystem.internal.plan.Loops;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.UnknownArguments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the matches of a morphing class's {@code for} members in one instance. */
final class InstanceMatches {
    private record Skip(Match match, String reason) {}

    private final Universe universe;
    private final Matcher matcher;
    private final PatternCopy copy;
    private final TypeRewriter closing;

    InstanceMatches(Universe universe, PatternCopy copy) {
        this.universe = universe;
        this.matcher = new Matcher(universe);
        this.copy = copy;
        this.closing = new TypeRewriter(variable -> null, (before, type) -> (ClassType) copy.close(type));
    }

    /** In the order of the declarations, then of the members, without those that are skipped. */
    List<Match> in(ClassDef instance) {
        return sort(instance, new ArrayList<>());
    }

    /** Why the instance leaves out a member that it would generate under this name; null if it leaves out none. */
    @Nullable
    String whySkipped(ClassDef instance, String name) {
        List<Skip> skipped = new ArrayList<>();
        sort(instance, skipped);
        return skipped.stream()
                .filter(skip -> GeneratedMembers.nameOf(skip.match()).equals(name))
                .map(skip -> nameOf(skip.match()) + " is left out: " + skip.reason())
                .findFirst()
                .orElse(null);
    }

    /** Gives the matches that are served, and adds the others to {@code skipped}. */
    private List<Match> sort(ClassDef instance, List<Skip> skipped) {
        List<Match> served = new ArrayList<>();
        for (Block block : copy.pattern().members().blocks()) {
            List<Matcher.Hit> hits = hits(block, copy.arguments());
            for (Declaration declaration : block.declarations()) {
                Rule rule = new Rule(copy.pattern().members(), block, declaration);
                for (Matcher.Hit hit : hits) {
                    Match match = new Match(rule, instance, hit.member(), hit.bindings());
                    String reason = hasNoRoomForField(block, hit) || hasNoRoomForOnce(match)
                            ? "the type of a field or once value would mention a type parameter that is not in scope"
                            : Objects.toString(UnknownArguments.inBlock(match), null);
                    if (reason == null) {
                        served.add(match);
                    } else {
                        skipped.add(new Skip(match, reason));
                    }
                }
            }
        }
        for (int i = 0; i < skipped.size(); i++) {
            Skip absent = skipped.get(i);
            Map<Boolean, List<Match>> byNeed =
                    served.stream().collect(Collectors.partitioningBy(match -> needs(match, absent.match())));
            String reason = "it uses " + nameOf(absent.match()) + ", where " + absent.reason();
            Objects.requireNonNull(byNeed.get(true)).forEach(user -> skipped.add(new Skip(user, reason)));
            served = Objects.requireNonNull(byNeed.get(false));
        }
        return served;
    }

    private static String nameOf(Match match) {
        return match.bindings().apply(match.declaration().name()).toString();
    }

    /** Whether the use, under its user's bindings, means what the match generates. */
    static boolean means(Operation.AddedUse use, Bindings user, Match match) {
        Operation.MemberUse wanted = use.member();
        Member member = match.member();
        return use.declaration() == match.declaration().index()
                && (wanted == null
                        || member == null
                        || (member.name()
                                        .equals(user.apply(wanted.name())
                                                .toString()
                                                .replace('#', '$'))
                                && Types.sameErasure(
                                        user.spread(wanted.parameters()),
                                        member.signature().parameters())));
    }

    /** The match as earlier compilers made it, which took {@code ? super B} for Object; null if it has no such wildcard. */
    @Nullable
    Match withoutLowerBounds(Match match) {
        Range range = match.rule().block().range();
        Member member = match.member();
        PartialView view = range == null ? null : match.bindings().view(range.use());
        if (range == null || member == null || view == null) {
            return null;
        }
        ClassType owner = view.owner();
        List<Type> arguments = owner.arguments().stream()
                .map(type -> type instanceof Wildcard wildcard && !wildcard.isUpper() ? ClassType.OBJECT : type)
                .toList();
        if (arguments.equals(owner.arguments())) {
            return null;
        }
        Range widened = new Range(range.pattern(), new ClassType(owner.name(), arguments, owner.outer()));
        return hits(match.rule().block(), widened, copy.arguments()).stream()
                .filter(hit -> member.isSameDeclaration(Objects.requireNonNull(hit.member())))
                .map(hit -> new Match(match.rule(), match.target(), hit.member(), hit.bindings()))
                .findFirst()
                .orElse(null);
    }

    /** A loop in a member sees what the member's own pattern would. */
    Loops loops() {
        return new Loops((loop, outer) -> hits(loop, outer.bindings()));
    }

    private boolean needs(Match user, Match absent) {
        return user.rule().aspect().sites().stream()
                .anyMatch(site -> site.declaration() == user.declaration().index()
                        && site.operation() instanceof Operation.AddedUse use
                        && use.aspect().equals(copy.pattern().name())
                        && loops().reaching(site, user).stream()
                                .anyMatch(round -> means(use, round.bindings(), absent)));
    }

    private boolean hasNoRoomForOnce(Match match) {
        return match.rule().aspect().sites().stream()
                .filter(OnceTypes::mayBeUnfit)
                .filter(site -> match.rule().block().declarations().stream()
                        .anyMatch(each -> each.index() == site.declaration()))
                .anyMatch(site -> loops().reaching(site, match).stream()
                        .anyMatch(round -> OnceTypes.unfitness(site, round.bindings()) != null));
    }

    /** A field's type can't mention a method's type parameter, nor a static one's the class's. */
    private static boolean hasNoRoomForField(Block block, Matcher.Hit hit) {
        return block.declarations().stream()
                .filter(declaration -> declaration.kind() == Declaration.Kind.ADD_FIELD)
                .anyMatch(field ->
                        Types.variablesIn(Substitution.boxed(
                                        hit.bindings().apply(field.signature().result())))
                                .stream()
                                .anyMatch(variable ->
                                        field.is(Flags.STATIC) || variable.kind() == TypeVar.Kind.METHOD_PARAMETER));
    }

    private List<Matcher.Hit> hits(Block block, Bindings known) {
        Range range = block.range();
        List<Matcher.Hit> hits = new ArrayList<>();
        for (Matcher.Hit hit : range == null ? List.of(new Matcher.Hit(null, known)) : hits(block, range, known)) {
            Bindings met = meetConditions(block, 0, hit.bindings());
            if (met != null) {
                hits.add(new Matcher.Hit(hit.member(), met));
            }
        }
        return hits;
    }

    private @Nullable Bindings meetConditions(Block block, int index, Bindings known) {
        if (index == block.conditions().size()) {
            return known;
        }
        Condition condition = block.conditions().get(index);
        List<Matcher.Hit> witnesses = hits(block, condition.range(), known);
        if (!condition.mustExist()) {
            return witnesses.isEmpty() ? meetConditions(block, index + 1, known) : null;
        }
        return witnesses.stream()
                .map(witness -> meetConditions(block, index + 1, witness.bindings()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private List<Matcher.Hit> hits(Block block, Range range, Bindings known) {
        Type owner = copy.close(known.apply(range.owner()));
        Pattern pattern = range.pattern();
        Range closed = new Range(pattern.with(pattern.name(), closing.apply(pattern.signature())), owner);
        boolean isSelf =
                range.owner() instanceof ClassType type && copy.pattern().isSelf(type);
        int visible = Flags.PUBLIC | (isExtended(range.owner()) ? Flags.PROTECTED : 0);
        List<Matcher.Hit> hits = new ArrayList<>();
        for (Member member : universe.members(owner, pattern.kind())) {
            Bindings bindings = isSelf || member.is(visible) ? matcher.matchMember(block, closed, member, known) : null;
            if (bindings != null) {
                hits.add(new Matcher.Hit(member, matcher.seen(range, member, bindings)));
            }
        }
        return hits;
    }

    /** By what the class says, so that two parameters with one argument stay apart. */
    private boolean isExtended(Type owner) {
        TypeVar extended = copy.pattern().extended();
        if (owner instanceof TypeVar variable) {
            return extended != null && extended.name().equals(variable.name());
        }
        ClassType superclass = copy.patternClass().superclass();
        return superclass != null
                && owner instanceof ClassType type
                && type.name().equals(superclass.name());
    }
}
