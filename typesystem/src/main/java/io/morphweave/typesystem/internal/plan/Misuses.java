package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.Position;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.PartialView;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.UnknownArguments.Misuse;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies {@link UnknownArguments} to the whole body of an aspect's declaration, with the added members that it uses. */
final class Misuses {
    private final Universe universe;
    private final Rules rules;
    private final Matches matches;

    Misuses(Rules rules, Matches matches) {
        this.universe = matches.universe();
        this.rules = rules;
        this.matches = matches;
    }

    /** Whether {@link #refused} may find something for a match of the rule. */
    boolean mayRefuse(Rule rule) {
        for (Declaration declaration : rule.block().declarations()) {
            for (Site site : rules.exposedIn(rule.aspect(), declaration)) {
                if (site.operation() instanceof Operation.AddedUse
                        || UnknownArguments.usesMemberOf(rule.block(), site)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Why the match must be skipped; null if it need not be. A loop leaves out its own rounds. */
    @Nullable
    Misuse refused(Match match) {
        Misuse own = UnknownArguments.inBlock(match);
        return own != null
                ? own
                : in(match).stream()
                        .filter(misuse -> !misuse.isUnchecked())
                        .findFirst()
                        .orElse(null);
    }

    /** What Java would warn of, unless the declaration suppresses that. */
    List<Misuse> unchecked(Match match) {
        List<Misuse> all = match.declaration().is(Flags.UNCHECKED) ? List.of() : in(match);
        return all.isEmpty() ? all : all.stream().filter(Misuse::isUnchecked).toList();
    }

    /** Adds the warnings for a match that is woven. */
    void warn(Match match, List<Diagnostic> diagnostics) {
        for (Misuse misuse : unchecked(match)) {
            Diagnostic warning = Diagnostic.warning(
                            Code.JAVA,
                            misuse.site().position(),
                            misuse + ", where aspect " + match.rule().aspect() + " applies to " + match.target())
                    .withFix("give " + misuse.owner() + " its type arguments there, or narrow the pattern");
            if (!diagnostics.contains(warning)) {
                diagnostics.add(warning);
            }
        }
        for (Loops.Skipped round : skippedRounds(match)) {
            Position position = round.loop().position();
            if (!hasSkipAt(position, diagnostics)) {
                diagnostics.add(Diagnostic.warning(
                        Code.SKIPPED,
                        position,
                        "in " + match.target() + ", aspect " + match.rule().aspect() + " skips " + round));
            }
        }
    }

    /** One warning in a class is enough for a declaration or a loop, however much it skips. */
    static boolean hasSkipAt(Position position, List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .anyMatch(earlier -> earlier.code() == Code.SKIPPED && position.equals(earlier.position()));
    }

    List<Loops.Skipped> skippedRounds(Match match) {
        return rules.exposedIn(match.rule().aspect(), match.declaration()).isEmpty()
                ? List.of()
                : new Loops(universe).skippedIn(match);
    }

    private List<Misuse> in(Match match) {
        List<Site> exposed = rules.exposedIn(match.rule().aspect(), match.declaration());
        return exposed.isEmpty() ? List.of() : among(exposed, match, new Loops(universe));
    }

    /** At these sites of the match's body, in each round that reaches them. */
    List<Misuse> among(List<Site> sites, Match match, Loops loops) {
        List<Misuse> found = new ArrayList<>();
        for (Site site : sites) {
            for (Match round : loops.reaching(site, match)) {
                Misuse misuse = site.operation() instanceof Operation.AddedUse use
                        ? ofAdded(site, use, round.bindings())
                        : UnknownArguments.at(site, round.bindings());
                if (misuse != null) {
                    found.add(misuse);
                }
            }
        }
        return found;
    }

    /**
     * A class gets its members over its own type parameters, but the user took the variables in their signatures for
     * what they are in its own match: {@code List<F>} for a {@code List<Object>}, where it is a {@code List<T>}.
     */
    private @Nullable Misuse ofAdded(Site site, Operation.AddedUse use, Bindings user) {
        Type receiver = user.apply(use.target());
        boolean isKnown = receiver instanceof ClassType type
                ? !universe.hasUnknownArguments(type)
                : !(receiver instanceof TypeVar);
        Match real = isKnown ? null : matches.behind(use, user);
        if (real == null
                || !real.declaration().isAdd()
                || real.declaration().is(Flags.STATIC)
                || Namesakes.isParameterized(real.rule())) {
            return null;
        }
        ClassType owner = universe.asSuper(receiver, real.target().name());
        Signature declared = Namesakes.signatureOf(real);
        PartialView view = owner == null ? null : PartialView.of(universe, owner, declared);
        if (view == null) {
            return null;
        }
        String name = real.bindings().apply(real.declaration().name()).toString();
        boolean isField = real.declaration().kind() == Declaration.Kind.ADD_FIELD;
        Misuse misuse =
                UnknownArguments.of(site, name, isField && !use.parameters().isEmpty(), view);
        Match assumed = misuse != null || view.isRaw() ? null : matches.asSeenIn(view.owner(), real, use, user);
        return assumed == null || fits(universe.asMemberOf(view.owner(), declared), Namesakes.signatureOf(assumed))
                ? misuse
                : new Misuse(site, name + " as if its type arguments were known", false, view.owner());
    }

    private boolean fits(Signature real, Signature assumed) {
        boolean fits = universe.isSubtype(real.result(), assumed.result())
                && real.parameters().size() == assumed.parameters().size();
        for (int i = 0; fits && i < real.parameters().size(); i++) {
            fits = universe.isSubtype(
                    assumed.parameters().get(i), real.parameters().get(i));
        }
        return fits;
    }
}
