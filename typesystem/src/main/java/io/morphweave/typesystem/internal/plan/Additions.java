package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What single declarations do to a class, clashes included, which a {@link ClassPlan} leaves out. */
public final class Additions {
    /**
     * A member that a declaration generates.
     *
     * @param holder the type that gets it
     * @param signature as a member of the holder
     * @param declared as the holder's class declares it
     */
    public record Addition(Match match, ClassType holder, Name name, Signature signature, Signature declared) {
        public boolean isMethod() {
            return match.declaration().kind() != Declaration.Kind.ADD_FIELD;
        }

        /** Whether the two are of one kind and have one name in the class file. */
        public boolean isNamesakeOf(Addition other) {
            return isMethod() == other.isMethod()
                    && name.toString()
                            .replace('#', '$')
                            .equals(other.name.toString().replace('#', '$'));
        }

        public boolean hasIdentityOf(Addition other) {
            return isNamesakeOf(other) && Types.sameErasure(signature.parameters(), other.signature.parameters());
        }
    }

    private final Universe universe;
    private final Matcher matcher;
    private final Matches matches;
    private final Skips skips;

    public Additions(Universe universe, List<Aspect> aspects) {
        Rules rules = new Rules(aspects);
        this.universe = universe;
        this.matcher = new Matcher(universe);
        this.matches = new Matches(universe, aspects, rules);
        this.skips = new Skips(rules, matches);
    }

    /** The members that the rule gives the type, without those that it skips. */
    public List<Addition> of(Rule rule, ClassType type) {
        return of(rule, type, Map.of(), null);
    }

    /**
     * The same, with a choice for what no match determines.
     *
     * @param name stands for a name variable that stays open
     */
    public List<Addition> of(Rule rule, ClassType type, Map<TypeVar, Type> chosen, @Nullable String name) {
        Declaration declaration = rule.declaration();
        boolean isExtension = Namesakes.isParameterized(rule);
        List<Addition> additions = new ArrayList<>();
        for (Match match : matches(rule, type, chosen)) {
            if (!isSkipped(match)) {
                Signature generated = signatureOf(match);
                Name filled = match.bindings().apply(declaration.name());
                additions.add(new Addition(
                        match,
                        type,
                        filled.isVariable() && name != null ? new Name(filled.prefix(), name, false) : filled,
                        isExtension ? generated : universe.asMemberOf(type, generated),
                        isExtension ? signatureOf(inSelfType(match)) : generated));
            }
        }
        return additions;
    }

    /** The matches of the rule's block in the type, skipped ones too. */
    public List<Match> matches(Rule rule, ClassType type, Map<TypeVar, Type> chosen) {
        ClassDef definition = universe.find(type.name());
        if (definition == null || !matches.canBeTarget(definition)) {
            return List.of();
        }
        Type target = rule.declaration().target();
        Bindings bindings = matcher.matchTarget(
                rule.block(), target, Namesakes.isParameterized(rule) ? type : universe.selfType(definition));
        if (bindings == null) {
            return List.of();
        }
        for (Map.Entry<TypeVar, Type> choice : chosen.entrySet()) {
            bindings = bindings.with(choice.getKey(), choice.getValue());
        }
        return matcher.matches(rule.block(), target, bindings).stream()
                .map(hit -> new Match(rule, definition, hit.member(), hit.bindings()))
                .toList();
    }

    /** The same match over the class's own type parameters, if it holds for those too. */
    private Match inSelfType(Match match) {
        Member member = match.member();
        return matches.of(match.rule(), match.target()).stream()
                .filter(generic -> member == null || member.isSameDeclaration(Objects.requireNonNull(generic.member())))
                .findFirst()
                .orElse(match);
    }

    private static Signature signatureOf(Match match) {
        return GeneratedSignature.of(match.declaration(), match.member(), match.bindings());
    }

    public boolean isSkipped(Match match) {
        return skips.reason(match) != null;
    }

    /** Whether members of two types have one identity, or parameters that differ only by {@code dyn}. */
    public boolean meets(Addition one, Addition other) {
        return one.hasIdentityOf(other)
                || (one.isNamesakeOf(other)
                        && OpenOverrides.areOpen(
                                universe, one.match().rule(), other.match().rule())
                        && OpenOverrides.agree(
                                one.signature().parameters(), other.signature().parameters()));
    }

    /** Whether {@code own} takes the place of a supertype's method or of its bridge, and does not just hide it. */
    public boolean replaces(Addition own, Addition inherited) {
        boolean meetsBridge = own.isNamesakeOf(inherited)
                && Types.sameErasure(
                        own.signature().parameters(), inherited.declared().parameters())
                && MethodPlanner.overridesByErasure(own.match(), inherited.match());

        return own.isMethod()
                && (meets(own, inherited) || meetsBridge)
                && MethodPlanner.membersOverride(universe, own.match(), inherited.match());
    }

    /** Whether the method comes from a member that subclasses may hide, and so competes with no other. */
    public boolean canBeHidden(Addition addition) {
        return MethodPlanner.canBeHidden(addition.match());
    }
}
