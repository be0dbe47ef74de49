package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.once.OnceTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The declarations of a set of aspects, in the order of advice: outermost first. */
final class Rules {
    private final List<Rule> advice = new ArrayList<>();
    private final List<Rule> siteAdvice = new ArrayList<>();
    private final List<Rule> methodAdds = new ArrayList<>();
    private final List<Rule> fieldAdds = new ArrayList<>();
    private final List<Rule> afters = new ArrayList<>();
    private final List<Rule> interfaceAdds = new ArrayList<>();
    private final Map<String, Rule> byKey = new HashMap<>();
    private final Map<String, List<Operation.AddedUse>> uses = new HashMap<>();

    private final Map<String, List<Site>> typedOnces = new HashMap<>();
    private final Map<String, List<Site>> exposed = new HashMap<>();
    private boolean hasSkippable;
    private boolean hasDynParameters;

    Rules(List<Aspect> aspects) {
        for (Aspect aspect : Precedence.order(aspects)) {
            for (Rule rule : aspect.rules()) {
                byKey.put(key(rule), rule);
                listFor(rule.declaration().kind()).add(rule);
                hasSkippable |=
                        isSkippable(rule.declaration()) || rule.declaration().kind() == Declaration.Kind.ADD_INTERFACE;
                hasDynParameters |= OpenOverrides.takesDyn(rule);
            }
            for (Site site : aspect.sites()) {
                Rule user = byKey.get(key(aspect.name(), site.declaration()));
                if (user != null && isExposed(site, user)) {
                    exposed.computeIfAbsent(key(user), key -> new ArrayList<>()).add(site);
                    hasSkippable = true;
                }
                hasSkippable |= user != null
                        && user.declaration().isAdd()
                        && user.block().range() != null;
                if (site.operation() instanceof Operation.AddedUse use) {
                    uses.computeIfAbsent(key(aspect.name(), site.declaration()), key -> new ArrayList<>())
                            .add(use);
                } else if (site.operation() instanceof Operation.Once && OnceTypes.mayBeUnfit(site)) {
                    typedOnces
                            .computeIfAbsent(key(aspect.name(), site.declaration()), key -> new ArrayList<>())
                            .add(site);
                    hasSkippable = true;
                }
            }
        }
    }

    /** Whether some class or member may be unfit for the declaration itself. */
    static boolean isSkippable(Declaration declaration) {
        return declaration.kind() == Declaration.Kind.ADD_FIELD || declaration.needsClass();
    }

    static boolean isExposed(Site site, Rule user) {
        return site.operation() instanceof Operation.AddedUse added
                ? added.target() instanceof TypeVar && UnknownArguments.mayBeIn(user, added.target())
                : site.operation() instanceof Operation.MemberUse use && UnknownArguments.mayBeIn(user, use.owner());
    }

    /** The declaration's sites whose receiver may turn out to have wildcards, or to be raw. */
    List<Site> exposedIn(Aspect aspect, Declaration declaration) {
        return exposed.isEmpty() ? List.of() : exposed.getOrDefault(key(aspect.name(), declaration.index()), List.of());
    }

    boolean hasSkippable() {
        return hasSkippable;
    }

    boolean hasDynParameters() {
        return hasDynParameters;
    }

    List<Rule> advice() {
        return advice;
    }

    /** The {@code call}, {@code get} and {@code set} advice, and each {@code forbid}. */
    List<Rule> siteAdvice() {
        return siteAdvice;
    }

    List<Rule> afters() {
        return afters;
    }

    List<Rule> interfaceAdds() {
        return interfaceAdds;
    }

    List<Rule> adds(Member.Kind kind) {
        return kind == Member.Kind.METHOD ? methodAdds : fieldAdds;
    }

    /** The declaration that a use refers to; null if its aspect is not among these. */
    @Nullable
    Rule of(Operation.AddedUse use) {
        Rule rule = byKey.get(key(use.aspect(), use.declaration()));
        return rule != null && rule.declaration().addsMemberOrInterface() ? rule : null;
    }

    /** Whether the use is of an added interface, or of an aspect that is absent. */
    boolean mayBeOfInterface(Operation.AddedUse use) {
        Rule rule = of(use);
        return rule == null || rule.declaration().kind() == Declaration.Kind.ADD_INTERFACE;
    }

    /** The added members that the declaration's body uses. */
    List<Operation.AddedUse> usesIn(Rule rule) {
        return uses.isEmpty() ? List.of() : uses.getOrDefault(key(rule), List.of());
    }

    /** The {@code once} sites in a declaration of the rule's aspect that some match may be unfit for. */
    List<Site> typedOncesIn(Rule rule, Declaration declaration) {
        return typedOnces.isEmpty()
                ? List.of()
                : typedOnces.getOrDefault(key(rule.aspect().name(), declaration.index()), List.of());
    }

    static String key(Rule rule) {
        return key(rule.aspect().name(), rule.declaration().index());
    }

    private static String key(String aspect, int declaration) {
        return aspect + ":" + declaration;
    }

    private List<Rule> listFor(Declaration.Kind kind) {
        return switch (kind) {
            case ADD_METHOD -> methodAdds;
            case ADD_FIELD -> fieldAdds;
            case EXEC -> advice;
            case CALL, GET, SET -> siteAdvice;
            case AFTER -> afters;
            case ADD_INTERFACE -> interfaceAdds;
        };
    }

    /** Whether only an annotation makes the declaration match. */
    static boolean isAskedFor(Rule rule) {
        Range range = rule.block().range();
        return (range != null && range.pattern().annotations().stream().anyMatch(test -> !test.negated()))
                || (rule.declaration().target() instanceof TypeVar target
                        && !target.annotations().isEmpty());
    }
}
