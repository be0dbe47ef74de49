package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Forwarding;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets advice run once for a call that passes the forwarders of Kotlin, Scala or Groovy. A forwarder gives up advice
 * only where the same call gets it elsewhere: {@code exec} goes to the innermost method that it matches, and {@code
 * call} to the outermost site.
 */
public final class ForwarderAdvice {
    private final Universe universe;
    private final Matches matches;
    private final ReferenceMatches references;
    private final Skips skips;
    private final Scope scope;

    /** A method that a forwarder leads to. */
    private record Step(Forwarding forwarding, ClassDef owner, Member method) {}

    ForwarderAdvice(Matches matches, ReferenceMatches references, Skips skips, Scope scope) {
        this.universe = matches.universe();
        this.matches = matches;
        this.references = references;
        this.skips = skips;
        this.scope = scope;
    }

    /** What is left of the advice on a call that the forwarder makes, once a call of the forwarder has had its own. */
    public List<Match> inside(ClassDef host, Member forwarder, String callee, List<Match> advice) {
        Forwarding forwarding = forwarder.forwarding();
        return forwarding == null || !forwarding.callee().equals(callee)
                ? advice
                : advice.stream()
                        .filter(inner -> !advises(inner.rule(), host, forwarder))
                        .toList();
    }

    /** Why the class's method leaves the declaration's advice to another method or site; null if it does not. */
    public @Nullable String reason(Rule rule, ClassDef holder, Member method) {
        Match match = match(rule, holder, method);
        return match == null ? null : reason(match);
    }

    @Nullable
    String reason(Match match) {
        Member member = match.member();
        Forwarding forwarding = member == null ? null : member.forwarding();
        Step step = forwarding == null ? null : advisedStep(match);
        if (forwarding == null || step == null) {
            return null;
        }
        String place;
        if (match.declaration().kind() == Declaration.Kind.CALL) {
            place = "which is advised where it is called";
        } else if (step.method.is(Flags.ABSTRACT)) {
            place = "whose implementation gets the advice only if it matches too";
        } else {
            place = "which gets the advice";
        }
        return "the " + forwarding.language() + " compiler wrote it for " + step.method + ", " + place;
    }

    /** Whether a match that is left to another method ends at a delegate's, which may lack the annotation. */
    boolean mayBeLost(Match match) {
        Step step = match.declaration().kind() == Declaration.Kind.EXEC ? advisedStep(match) : null;
        return step != null
                && step.method.is(Flags.ABSTRACT)
                && step.method.forwarding() == null
                && annotations(match.rule()).stream().noneMatch(Pattern.AnnotationTest::transitive);
    }

    /** Whether the match is of an abstract method whose body a compiler has made a static method of another class. */
    boolean hasBodyElsewhere(Match exec) {
        return next(Objects.requireNonNull(exec.member())) != null;
    }

    /** Reports each such match in the interface whose body lacks the advice, with the reason. */
    void bodiesOutOfReach(Rule exec, ClassDef target, BiConsumer<Match, String> report) {
        for (Member member : target.members()) {
            Step body = member.is(Flags.ABSTRACT) ? next(member) : null;
            Match match = body == null ? null : match(exec, target, member);
            if (body != null && match != null && skips.reason(match) == null && advisedStep(match) == null) {
                report.accept(
                        match,
                        "its body is the static method " + body.method + ", which needs static advice of its own");
            }
        }
    }

    /** The match of an {@code exec} on a method of the class, or of a {@code call} that names it. */
    private @Nullable Match match(Rule rule, ClassDef holder, Member method) {
        return switch (rule.declaration().kind()) {
            case EXEC ->
                matches.among(List.of(method), rule, holder).stream()
                        .findFirst()
                        .orElse(null);
            case CALL ->
                references.of(
                        rule,
                        new MemberReference(Declaration.Kind.CALL, holder.name(), method.name(), method.descriptor()));
            default -> null;
        };
    }

    private @Nullable Step advisedStep(Match match) {
        boolean isCall = match.declaration().kind() == Declaration.Kind.CALL;
        Member from = Objects.requireNonNull(match.member());
        Step found = null;
        for (Step step : steps(from)) {
            // Other callers need the advice on a shared site, so there the outer one yields.
            if ((!isCall || step.forwarding.isShared())
                    && isWoven(match.rule(), step)
                    && advises(match.rule(), step.owner, step.method)) {
                found = step;
            }
        }
        return found;
    }

    private List<Step> steps(Member forwarder) {
        List<Step> steps = new ArrayList<>(2);
        for (Step step = next(forwarder); step != null; step = next(step.method)) {
            Member method = step.method;
            if (steps.stream().anyMatch(earlier -> earlier.method.isSameDeclaration(method))) {
                // In a ring, each would count on another.
                return List.of();
            }
            steps.add(step);
        }
        return steps;
    }

    private @Nullable Step next(Member forwarder) {
        Forwarding to = forwarder.forwarding();
        ClassDef owner = to == null ? null : universe.find(to.owner());
        if (to != null && owner != null) {
            for (Member member : owner.members()) {
                if (member.name().equals(to.name()) && member.descriptor().equals(to.descriptor())) {
                    return new Step(to, owner, member);
                }
            }
        }
        return null;
    }

    private boolean isWoven(Rule rule, Step step) {
        return scope.isWoven(step.owner.name())
                ? scope.contains(rule, step.owner)
                : step.forwarding.aspects().contains(rule.aspect().name());
    }

    /** No pattern selects both static and instance methods, so an aspect has twin declarations for them. */
    private boolean advises(Rule rule, ClassDef owner, Member method) {
        for (Rule other : rule.aspect().rules()) {
            Match match = other.isSame(rule) || areTwins(rule, other) ? match(other, owner, method) : null;
            if (match != null && skips.reason(match) == null) {
                return true;
            }
        }
        return false;
    }

    private static boolean areTwins(Rule one, Rule other) {
        Declaration first = one.declaration();
        Declaration second = other.declaration();
        return first.kind() == second.kind()
                && !second.isForbid()
                && first.is(Flags.STATIC) != second.is(Flags.STATIC)
                && (first.name().equals(second.name())
                        || (first.name().isVariable() && second.name().isVariable()))
                && demands(one).equals(demands(other))
                && first.target() instanceof TypeVar target
                && second.target() instanceof TypeVar twin
                && target.annotations().equals(twin.annotations())
                && Types.sameErasure(target.bounds(), twin.bounds());
    }

    private static List<String> demands(Rule rule) {
        return annotations(rule).stream()
                .filter(test -> !test.negated())
                .map(Pattern.AnnotationTest::annotation)
                .sorted()
                .toList();
    }

    private static List<Pattern.AnnotationTest> annotations(Rule rule) {
        Range range = rule.block().range();
        return range == null ? List.of() : range.pattern().annotations();
    }
}
