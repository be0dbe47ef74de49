package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Applies declarations to classes. */
final class Matches {
    static final String IN_ASPECT = "io/morphweave/runtime/internal/InAspect";

    private final Universe universe;
    private final Matcher matcher;
    private final Rules rules;
    private final List<String> aspectNames = new ArrayList<>();

    Matches(Universe universe, List<Aspect> aspects, Rules rules) {
        this.universe = universe;
        this.matcher = new Matcher(universe);
        this.rules = rules;
        for (Aspect aspect : aspects) {
            aspectNames.add(aspect.name());
        }
    }

    Universe universe() {
        return universe;
    }

    /** Aspects, the classes in them and annotation interfaces are never targets. */
    boolean canBeTarget(ClassDef definition) {
        String name = definition.name();
        if (definition.is(Flags.ANNOTATION) || name.endsWith("module-info") || name.endsWith("package-info")) {
            return false;
        }
        for (String aspect : aspectNames) {
            if (name.startsWith(aspect) && (name.length() == aspect.length() || name.charAt(aspect.length()) == '$')) {
                return false;
            }
        }
        for (Annotation annotation : definition.annotations()) {
            if (annotation.name().equals(IN_ASPECT)) {
                return false;
            }
        }
        return true;
    }

    /** Every match of the declaration in the class, skipped ones too. */
    List<Match> of(Rule rule, ClassDef target) {
        Declaration declaration = rule.declaration();
        Bindings ofTarget = matcher.matchTarget(rule.block(), declaration.target(), universe.selfType(target));
        if (ofTarget == null) {
            return List.of();
        }
        List<Matcher.Hit> hits = declaration.isAdd() || declaration.kind().isOnClass()
                ? matcher.matches(rule.block(), declaration.target(), ofTarget)
                : matcher.matchesAmong(advisable(target), rule.block(), declaration.target(), ofTarget);
        List<Match> matches = new ArrayList<>(hits.size());
        for (Matcher.Hit hit : hits) {
            matches.add(new Match(rule, target, hit.member(), hit.bindings()));
        }
        return matches;
    }

    /** The matches that an {@code exec} would have among the class's annotated abstract methods, had they bodies. */
    List<Match> withoutBodies(Rule rule, ClassDef target) {
        List<Member> marked = new ArrayList<>();
        for (Member member : target.members()) {
            if (member.is(Flags.ABSTRACT) && !member.annotations().isEmpty()) {
                marked.add(member);
            }
        }
        return among(marked, rule, target);
    }

    /** The matches of an {@code exec} among some of the class's methods, abstract or not. */
    List<Match> among(List<Member> methods, Rule rule, ClassDef target) {
        Type declared = rule.declaration().target();
        Bindings ofTarget =
                methods.isEmpty() ? null : matcher.matchTarget(rule.block(), declared, universe.selfType(target));
        return ofTarget == null
                ? List.of()
                : matcher.matchesAmong(methods, rule.block(), declared, ofTarget).stream()
                        .map(hit -> new Match(rule, target, hit.member(), hit.bindings()))
                        .toList();
    }

    /** The matches that generate the members that a body uses, in any round of its loops. */
    List<Match> neededBy(Match match) {
        List<Match> needed = new ArrayList<>();
        for (Site site : match.rule().aspect().sites()) {
            if (site.declaration() == match.declaration().index()
                    && site.operation() instanceof Operation.AddedUse use) {
                for (Match round : reaching(site, match)) {
                    Match behind = behind(use, round.bindings());
                    if (behind != null) {
                        needed.add(behind);
                    }
                }
            }
        }
        return needed;
    }

    /** Each round in which a site of the match's block runs. */
    List<Match> reaching(Site site, Match match) {
        return new Loops(universe).reaching(site, match);
    }

    /** The match that generates the member that a use means, given the user's own bindings. */
    @Nullable
    Match behind(Operation.AddedUse use, Bindings user) {
        Rule rule = rules.of(use);
        if (rule == null) {
            return null;
        }
        Type receiver = Substitution.boxed(user.apply(use.target()));
        for (ClassType type : universe.supertypes(receiver)) {
            ClassDef target = universe.find(type.name());
            Match match =
                    target == null || !canBeTarget(target) ? null : select(rule, target, type, use.member(), user);
            if (match != null) {
                return match;
            }
        }
        // A value with several bounds may meet those of a variable target only with all of them together.
        ClassDef first = receiver instanceof TypeVar && Types.erasure(receiver) instanceof ClassType erasure
                ? universe.find(erasure.name())
                : null;
        return first == null ? null : select(rule, first, receiver, universe.selfType(first), use.member(), user);
    }

    /** The match that a woven class's would be, if each parameterised type got members of its own. */
    @Nullable
    Match asSeenIn(ClassType type, Match real, Operation.AddedUse use, Bindings user) {
        return select(real.rule(), real.target(), type, type, use.member(), user);
    }

    private @Nullable Match select(
            Rule rule, ClassDef target, ClassType type, Operation.@Nullable MemberUse wanted, Bindings user) {
        return select(
                rule, target, Namesakes.isParameterized(rule) ? type : universe.selfType(target), type, wanted, user);
    }

    private @Nullable Match select(
            Rule rule,
            ClassDef target,
            Type view,
            ClassType type,
            Operation.@Nullable MemberUse wanted,
            Bindings user) {
        Type declared = rule.declaration().target();
        Bindings ofTarget = matcher.matchTarget(rule.block(), declared, view);
        Range range = rule.block().range();
        if (ofTarget == null) {
            return null;
        }
        List<Matcher.Hit> hits = range == null || wanted == null
                ? matcher.matches(rule.block(), declared, ofTarget)
                : matcher.matchesAmong(
                        meant(ofTarget.apply(range.owner()), type, wanted, user), rule.block(), declared, ofTarget);
        return hits.isEmpty()
                ? null
                : new Match(rule, target, hits.get(0).member(), hits.get(0).bindings());
    }

    /** The wanted members, whose parameters the use gives as declared or as the receiver has them. */
    private List<Member> meant(Type owner, ClassType receiver, Operation.MemberUse wanted, Bindings user) {
        String name = user.apply(wanted.name()).base();
        List<Type> parameters = user.spread(wanted.parameters());
        List<Member> asDeclared = new ArrayList<>();
        List<Member> asReceived = new ArrayList<>();
        List<Member> asErased = new ArrayList<>();
        for (Member member : universe.members(owner, wanted.kind())) {
            if (member.name().equals(name)) {
                if (Types.sameErasure(parameters, member.signature().parameters())) {
                    asDeclared.add(member);
                } else if (Types.sameErasure(
                        parameters,
                        universe.asMemberOf(receiver, member.signature()).parameters())) {
                    asReceived.add(member);
                } else if (member.isMethod()
                        && Types.sameErasure(parameters, Types.parametersOf(member.descriptor()))) {
                    // Code that is compiled already may have taken "? super Integer" for Object.
                    asErased.add(member);
                }
            }
        }
        return !asDeclared.isEmpty() ? asDeclared : asReceived.isEmpty() ? asErased : asReceived;
    }

    private static List<Member> advisable(ClassDef target) {
        List<Member> withBodies = new ArrayList<>();
        for (Member member : target.members()) {
            if (member.isMethod() && !member.is(Flags.ABSTRACT)) {
                withBodies.add(member);
            }
        }
        return withBodies;
    }
}
