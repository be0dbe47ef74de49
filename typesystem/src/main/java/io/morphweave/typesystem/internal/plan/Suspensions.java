package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.Coroutines;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which bodies can serve one of Kotlin's suspend functions. Such a function returns when it first suspends, and
 * gives its result or exception to its continuation later. So a body may call it only as its last act.
 */
final class Suspensions {
    private final Universe universe;
    private final Rules rules;

    Suspensions(Universe universe, Rules rules) {
        this.universe = universe;
        this.rules = rules;
    }

    /** Whether the matched method may return before it is done. Who names {@code invokeSuspend} asks for each step. */
    boolean maySuspend(Match match) {
        Member member = match.member();
        return member != null
                && (Coroutines.isSuspend(member.descriptor())
                        || isResumption(match)
                        || (isUnnamedStep(match) && isInLambda(match)));
    }

    private boolean isInLambda(Match match) {
        Member member = match.member();
        return member != null && Coroutines.isLambda(universe.find(member.owner()));
    }

    /** Whether the match is advice on a method that no call starts, so that nobody misses it there. */
    private boolean isResumption(Match match) {
        Member member = match.member();
        return member != null
                && isUnnamedStep(match)
                && !match.declaration().isAdd()
                && (Coroutines.isBase(member.owner()) || Coroutines.isContinuation(universe.find(member.owner())));
    }

    private static boolean isUnnamedStep(Match match) {
        Member member = match.member();
        return member != null
                && Coroutines.isInvokeSuspend(member.name(), member.descriptor())
                && match.declaration().name().isVariable();
    }

    /** Why the match must be skipped; null if it need not be. */
    @Nullable
    String reason(Match match) {
        if (!maySuspend(match)) {
            return null;
        }
        return isResumption(match) ? "it only resumes a suspend function" : obstacle(match.rule());
    }

    /** Whether the match is advice that is skipped in the class of a lambda or a continuation. */
    boolean skipsAnonymous(Match match) {
        return !match.declaration().addsMemberOrInterface()
                && (isResumption(match) || (isInLambda(match) && reason(match) != null));
    }

    void warnOfAnonymous(Match match, List<Diagnostic> diagnostics) {
        if (!isResumption(match)) {
            atLambda(List.of(match), diagnostics);
        }
    }

    /** The advice that can serve a suspend lambda. A program has many, so they share the warning for the rest. */
    List<Match> atLambda(List<Match> advice, List<Diagnostic> diagnostics) {
        List<Match> served = new ArrayList<>();
        for (Match match : advice) {
            String reason = obstacle(match.rule());
            if (reason == null) {
                served.add(match);
                continue;
            }
            Diagnostic warning = Diagnostic.warning(
                    Code.SKIPPED,
                    match.declaration().position(),
                    "aspect " + match.rule().aspect() + " skips suspend lambdas: " + reason);
            if (!diagnostics.contains(warning)) {
                diagnostics.add(warning);
            }
        }
        return served;
    }

    /** Whether {@link #obstacle} may find one. It reads no code, which only a program with Kotlin should pay for. */
    boolean mayHaveObstacle(Rule rule) {
        return rule.aspect().sites().stream().anyMatch(site -> runsMatchedMethod(site, rule, new HashSet<>()));
    }

    /** Why the declaration can serve no suspend function; null if it can. */
    @Nullable
    String obstacle(Rule rule) {
        for (Site site : rule.aspect().sites()) {
            if (runsMatchedMethod(site, rule, new HashSet<>()) && site.isAwaited()) {
                return "a suspend function may return before it has a result, and the call at line "
                        + site.position().line() + " is not the last thing that the "
                        + (rule.declaration().isAdd() ? "method" : "advice") + " does";
            }
        }
        return null;
    }

    private boolean runsMatchedMethod(Site site, Rule rule, Set<String> seen) {
        if (site.declaration() != rule.declaration().index()) {
            return false;
        } else if (site.operation() instanceof Operation.MemberUse use) {
            return isMatched(use, rule);
        } else if (site.operation() instanceof Operation.SuperUse above) {
            return isMatched(above.use(), rule);
        } else if (site.operation() instanceof Operation.AddedUse use) {
            Operation.MemberUse origin = use.member();
            Rule added = rules.of(use);
            return origin != null
                    && isMatched(origin, rule)
                    && added != null
                    && seen.add(Rules.key(added))
                    && added.aspect().sites().stream().anyMatch(inner -> runsMatchedMethod(inner, added, seen));
        }
        return site.operation() instanceof Operation.Proceed;
    }

    private static boolean isMatched(Operation.MemberUse use, Rule rule) {
        Range range = rule.block().range();
        return range != null && use.withoutValue().equals(range.use());
    }
}
