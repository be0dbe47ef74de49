package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.match.Targets;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the added methods that override each other, whether their classes are woven or not. */
final class Namesakes {
    private final Universe universe;
    private final Rules rules;
    private final Matches matches;
    private final Skips skips;
    private final Matcher matcher;

    Namesakes(Universe universe, Rules rules, Matches matches, Skips skips) {
        this.universe = universe;
        this.rules = rules;
        this.matches = matches;
        this.skips = skips;
        this.matcher = new Matcher(universe);
    }

    /** An interface is given to the class itself, whatever the type arguments of its instances. */
    static boolean isParameterized(Rule rule) {
        return rule.declaration().kind() != Declaration.Kind.ADD_INTERFACE
                && Targets.isParameterized(rule.block(), rule.declaration().target());
    }

    static Signature signatureOf(Match match) {
        return GeneratedSignature.of(match.declaration(), match.member(), match.bindings());
    }

    /** The instance methods that may have the match's name, its own declaration among them. */
    List<Rule> rulesLike(Match match) {
        List<Rule> found = new ArrayList<>();
        Name name = nameOf(match);
        for (Rule rule : match.declaration().is(Flags.STATIC) ? List.<Rule>of() : rules.adds(Member.Kind.METHOD)) {
            Declaration declaration = rule.declaration();
            if (rule.aspect().name().equals(match.rule().aspect().name())
                    && !declaration.is(Flags.STATIC)
                    && declaration.is(Flags.PRIVATE) == match.declaration().is(Flags.PRIVATE)
                    && Matcher.matchName(declaration.name(), name, Bindings.EMPTY) != null) {
                found.add(rule);
            }
        }
        return found;
    }

    /** The methods of the same name as {@code like} that the rule gives a class type or an intersection. */
    List<Match> at(Rule rule, Type type, Match like) {
        ClassDef target = universe.find(((ClassType) Types.erasure(type)).name());
        if (target == null || !matches.canBeTarget(target)) {
            return List.of();
        }
        Type declared = rule.declaration().target();
        Type view = isParameterized(rule) || type instanceof TypeVar ? type : universe.selfType(target);
        Bindings bindings = matcher.matchTarget(rule.block(), declared, view);
        bindings =
                bindings == null ? null : Matcher.matchName(rule.declaration().name(), nameOf(like), bindings);
        List<Match> found = new ArrayList<>(1);
        for (Matcher.Hit hit :
                bindings == null ? List.<Matcher.Hit>of() : matcher.matches(rule.block(), declared, bindings)) {
            Match match = new Match(rule, target, hit.member(), hit.bindings());
            if (skips.reason(match) == null) {
                found.add(match);
            }
        }
        return found;
    }

    /** The match's signature as a member of a type of its target's class. */
    Signature seenIn(Type type, Match match) {
        return isParameterized(match.rule()) || !(type instanceof ClassType owner)
                ? signatureOf(match)
                : universe.asMemberOf(owner, signatureOf(match));
    }

    /** The signature over the target's own type parameters, if the declaration applies to those too. */
    Signature declared(Match match) {
        Member member = match.member();
        for (Match generic : isParameterized(match.rule())
                ? at(match.rule(), universe.selfType(match.target()), match)
                : List.<Match>of()) {
            if (member == null || member.isSameDeclaration(Objects.requireNonNull(generic.member()))) {
                return signatureOf(generic);
            }
        }
        return signatureOf(match);
    }

    /** Whether {@code lower}, a method of {@code heir}, takes the place of {@code upper}, a method of {@code above}. */
    boolean overrides(Match lower, Type heir, Match upper, ClassType above) {
        if (!MethodPlanner.membersOverride(universe, lower, upper)) {
            return false;
        }
        if (Types.sameErasure(
                seenIn(heir, lower).parameters(), seenIn(above, upper).parameters())) {
            return true;
        }
        // The type arguments of the upper type may say less than the lower class does.
        ClassType inherited = universe.asSuper(universe.selfType(lower.target()), above.name());
        List<Type> own = declared(lower).parameters();
        return inherited != null
                && (Types.sameErasure(
                                own,
                                universe.asMemberOf(inherited, declared(upper)).parameters())
                        || (Types.sameErasure(own, declared(upper).parameters())
                                && MethodPlanner.overridesByErasure(lower, upper)));
    }

    /** As {@link #overrides}, for parameters that differ by {@code dyn}. */
    boolean overridesOpenly(Match lower, Type heir, Match upper, ClassType above) {
        return OpenOverrides.areOpen(universe, lower.rule(), upper.rule())
                && MethodPlanner.membersOverride(universe, lower, upper)
                && OpenOverrides.agree(asWritten(heir, lower), asWritten(above, upper));
    }

    private List<Type> asWritten(Type type, Match match) {
        return OpenOverrides.asWritten(
                match.declaration(), match.bindings(), seenIn(type, match).parameters());
    }

    /** For an abstract method of the type, the body that it inherits and that keeps its promises; else null. */
    @Nullable
    Match inheritedBody(Match match, Type type) {
        if (match.declaration().template() != null) {
            return null;
        }
        Type self = isParameterized(match.rule()) ? type : universe.selfType(match.target());
        Signature promised = signatureOf(match);
        List<Rule> namesakes = rulesLike(match);
        Match nearest = null;
        for (ClassType above : universe.supertypes(self)) {
            for (Rule rule : above.equals(self) ? List.<Rule>of() : namesakes) {
                for (Match body : rule.declaration().template() == null ? List.<Match>of() : at(rule, above, match)) {
                    if ((nearest == null
                                    || (nearest.target().isInterface()
                                            && !body.target().isInterface()
                                            && body.target().superclass() != null))
                            && overrides(match, self, body, above)
                            && keeps(universe, seenIn(above, body), promised)) {
                        nearest = body;
                    }
                }
            }
        }
        return nearest;
    }

    /** Whether a body of this signature returns and throws only what an abstract method declares. */
    static boolean keeps(Universe universe, Signature body, Signature promised) {
        List<TypeVar> from = body.typeParameters();
        List<TypeVar> to = promised.typeParameters();
        Substitution renaming = new Substitution(variable ->
                from.size() == to.size() && from.contains(variable) ? to.get(from.indexOf(variable)) : null);
        return universe.isSubtype(renaming.apply(body.result()), promised.result())
                && renaming.spread(body.exceptions()).stream()
                        .allMatch(thrown -> !universe.isChecked(thrown)
                                || promised.exceptions().stream()
                                        .anyMatch(allowed -> universe.isSubtype(thrown, allowed)));
    }

    private static Name nameOf(Match match) {
        return match.bindings().apply(match.declaration().name());
    }
}
