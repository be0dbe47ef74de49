package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.once.OnceTypes;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Decides which matches a block can't serve safely, and which declarations fall with them. */
final class Skips {
    private final Rules rules;
    private final Matches matches;
    private final Misuses misuses;
    private final Suspensions suspensions;
    private final Map<String, Boolean> possible = new ConcurrentHashMap<>();

    Skips(Rules rules, Matches matches) {
        this.rules = rules;
        this.matches = matches;
        this.misuses = new Misuses(rules, matches);
        this.suspensions = new Suspensions(matches.universe(), rules);
    }

    Suspensions suspensions() {
        return suspensions;
    }

    Misuses misuses() {
        return misuses;
    }

    /** As {@link #maySkip}, but for wildcards and suspend functions, which set no class apart from its supertypes. */
    boolean maySkipClass(Rule rule) {
        return maySkip(rule) && maySkip(rule, false, new HashSet<>());
    }

    /** Whether any match of the declaration can be skipped. */
    boolean maySkip(Rule rule) {
        String key = Rules.key(rule);
        Boolean known = possible.get(key);
        if (known == null) {
            known = maySkip(rule, true, new HashSet<>());
            possible.put(key, known);
        }
        return known;
    }

    /** Why the match is skipped, or null if it is served. */
    @Nullable
    String reason(Match match) {
        if (isNative(match)) {
            return "a native method has no body to replace";
        }
        boolean isPossible = (rules.hasSkippable() && maySkip(match.rule())) || suspensions.maySuspend(match);
        return isPossible ? reason(match, true, new HashSet<>()) : null;
    }

    /** Whether a skipped match would be served but for wildcards, or for being a suspend function. */
    boolean isForSignature(Match match) {
        return !isNative(match) && reason(match, false, new HashSet<>()) == null;
    }

    private static boolean isNative(Match match) {
        Member member = match.member();
        return match.declaration().kind() == Declaration.Kind.EXEC && member != null && member.is(Flags.NATIVE);
    }

    private boolean maySkip(Rule rule, boolean forSignatures, Set<String> seen) {
        if (!seen.add(Rules.key(rule))) {
            return false;
        }
        // Nothing falls with advice, so only an add need say beforehand that a suspend function may stop it.
        if (forSignatures
                && (misuses.mayRefuse(rule) || (rule.declaration().isAdd() && suspensions.mayHaveObstacle(rule)))) {
            return true;
        }
        for (Declaration declaration : rule.block().declarations()) {
            if (Rules.isSkippable(declaration)
                    || !rules.typedOncesIn(rule, declaration).isEmpty()) {
                return true;
            }
        }
        if (rule.declaration().kind() == Declaration.Kind.ADD_INTERFACE
                && (needs().mayBeUnfit(rule)
                        || needs().suppliers(rule).stream().anyMatch(add -> maySkip(add, forSignatures, seen)))) {
            return true;
        }
        for (Operation.AddedUse use : rules.usesIn(rule)) {
            Rule used = rules.of(use);
            if (used != null && maySkip(used, forSignatures, seen)) {
                return true;
            }
        }
        return false;
    }

    // Declarations may need each other; a match that is being examined counts as served.
    private @Nullable String reason(Match match, boolean forSignatures, Set<String> seen) {
        UnknownArguments.Misuse misuse = forSignatures ? misuses.refused(match) : null;
        if (misuse != null) {
            return misuse.toString();
        }
        String suspension = forSignatures ? suspensions.reason(match) : null;
        if (suspension != null) {
            return suspension;
        }
        Member member = match.member();
        if (!seen.add(Rules.key(match.rule()) + " " + match.target().name() + " "
                + (member == null ? "" : member.name() + member.descriptor()))) {
            return null;
        }
        for (Declaration declaration : match.rule().block().declarations()) {
            String reason =
                    declaration.target().equals(match.declaration().target()) ? reason(declaration, match) : null;
            if (reason != null) {
                return reason;
            }
        }
        for (Match needed : matches.neededBy(match)) {
            String reason = maySkip(needed.rule()) ? reason(needed, forSignatures, seen) : null;
            if (reason != null) {
                return reason;
            }
        }
        return match.declaration().kind() == Declaration.Kind.ADD_INTERFACE
                ? reasonOfInterface(match, forSignatures, seen)
                : null;
    }

    /** An interface falls with the last declaration that could supply one of its methods. */
    private @Nullable String reasonOfInterface(Match match, boolean forSignatures, Set<String> seen) {
        InterfaceNeeds needs = needs();
        String reason = needs.unfitness(match);
        for (List<Match> supplies : needs.isMet(match) ? List.<List<Match>>of() : needs.supplies(match)) {
            for (int i = 0; reason == null && i < supplies.size(); i++) {
                String own = reason(supplies.get(i), forSignatures, new HashSet<>(seen));
                if (own == null) {
                    break;
                }
                reason = i == supplies.size() - 1 ? own : null;
            }
        }
        return reason;
    }

    private InterfaceNeeds needs() {
        return new InterfaceNeeds(matches.universe(), rules, matches);
    }

    private @Nullable String reason(Declaration declaration, Match match) {
        for (Site once : rules.typedOncesIn(match.rule(), declaration)) {
            for (Match round : matches.reaching(once, match)) {
                String reason = OnceTypes.unfitness(once, round.bindings());
                if (reason != null) {
                    return reason;
                }
            }
        }
        if (match.target().isInterface() && declaration.needsClass()) {
            return "an interface can't have the "
                    + (declaration.kind() == Declaration.Kind.ADD_FIELD ? "instance field " : "synchronized method ")
                    + match.bindings().apply(declaration.name());
        }
        if (declaration.kind() == Declaration.Kind.ADD_FIELD) {
            for (TypeVar variable : Types.variablesIn(Substitution.boxed(
                    match.bindings().apply(declaration.signature().result())))) {
                if (variable.kind() == TypeVar.Kind.METHOD_PARAMETER
                        ? isOwnParameter(variable, match) || declaration.is(Flags.STATIC)
                        : declaration.is(Flags.STATIC)) {
                    return "the type of the field " + match.bindings().apply(declaration.name())
                            + " would mention the type parameter " + variable;
                }
            }
        }
        return null;
    }

    /** A local class may also see the parameters of the method around it, which are fixed per object. */
    static boolean isOwnParameter(TypeVar variable, Match match) {
        Member member = match.member();
        return member == null
                || !match.rule().block().conditions().isEmpty()
                || member.signature().typeParameters().contains(variable);
    }
}
