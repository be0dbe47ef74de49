package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Which classes the aspects change, and which matches they serve there. */
final class Scope {
    private final Universe universe;
    private final Matches matches;
    private final Skips skips;
    private final Predicate<String> isWoven;

    private final Predicate<String> isCertain;
    private final BiPredicate<String, String> applies;

    Scope(
            Universe universe,
            Matches matches,
            Skips skips,
            Predicate<String> isWoven,
            Predicate<String> isCertain,
            BiPredicate<String, String> applies) {
        this.applies = applies;
        this.isCertain = isCertain;
        this.universe = universe;
        this.matches = matches;
        this.skips = skips;
        this.isWoven = isWoven;
    }

    boolean contains(ClassDef definition) {
        return isWoven.test(definition.name()) && matches.canBeTarget(definition);
    }

    /** Whether the class is woven, and with the declaration's aspect. */
    boolean contains(Rule rule, ClassDef definition) {
        return contains(definition) && applies(rule, definition);
    }

    /** False if the class is woven with other aspects only. */
    boolean applies(Rule rule, ClassDef definition) {
        return applies.test(rule.aspect().name(), definition.name());
    }

    /** Those of the declarations that {@linkplain #applies apply} to the class. */
    List<Rule> applying(List<Rule> rules, ClassDef definition) {
        List<Rule> applying = new ArrayList<>(rules.size());
        for (Rule rule : rules) {
            if (applies(rule, definition)) {
                applying.add(rule);
            }
        }
        return applying;
    }

    boolean isWoven(String name) {
        return isWoven.test(name);
    }

    boolean isInAspect(ClassDef definition) {
        return !definition.is(Flags.ANNOTATION) && !matches.canBeTarget(definition);
    }

    /** Whether the class is known to be woven, and not just hoped to be. */
    boolean certainlyContains(Rule rule, ClassDef definition) {
        return isCertain.test(definition.name()) && contains(rule, definition);
    }

    /** Whether the match is a real member of its target, and no extension. */
    boolean holds(Match match) {
        return certainlyContains(match.rule(), match.target()) && !Namesakes.isParameterized(match.rule());
    }

    /** The matches of an add that become members of the class itself. */
    List<Match> served(Rule rule, ClassDef target) {
        return applies(rule, target) ? servable(rule, target) : List.of();
    }

    /** Those that would, if the class were woven with the declaration's aspect. */
    List<Match> servable(Rule rule, ClassDef target) {
        if (!matches.canBeTarget(target) || Namesakes.isParameterized(rule)) {
            return List.of();
        }
        List<Match> served = new ArrayList<>(matches.of(rule, target));
        served.removeIf(match -> skips.reason(match) != null);
        return served;
    }

    /** The woven proper supertypes of the class, each before its own supertypes. */
    List<Ancestor> ancestors(ClassDef definition) {
        return ancestors(definition, universe);
    }

    /** The same in another view of the supertypes. */
    List<Ancestor> ancestors(ClassDef definition, Universe view) {
        List<Ancestor> woven = new ArrayList<>();
        for (ClassType type : view.supertypes(view.selfType(definition))) {
            ClassDef above =
                    type.name().equals(definition.name()) || !isWoven.test(type.name()) ? null : view.find(type.name());
            if (above != null && matches.canBeTarget(above) && !view.isSubclass(above.name(), definition.name())) {
                woven.add(new Ancestor(above, type));
            }
        }
        return woven;
    }

    /** A supertype, and its type as the subclass sees it. */
    record Ancestor(ClassDef definition, ClassType type) {}
}
