package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a set of aspects does to each class. A class's plan depends only on the class and
 * its supertypes, so classes can be woven in any order and on any thread.
 */
public final class Planner {
    private static final ClassPlan NOTHING = new ClassPlan(List.of(), List.of(), List.of(), List.of(), List.of());

    private final List<Aspect> aspects;
    private final Rules rules;
    private final Matches matches;
    private final Skips skips;
    private final MethodPlanner methods;
    private final FieldPlanner fields;
    private final TakenNames takenNames;
    private final SiteLinker linker;
    private final Set<String> matched = ConcurrentHashMap.newKeySet();

    /** @param isWoven whether the class with this internal name goes through the weaver */
    public Planner(Universe universe, List<Aspect> aspects, Predicate<String> isWoven) {
        this.aspects = aspects;
        this.rules = new Rules(aspects);
        this.matches = new Matches(universe, aspects, rules);
        this.skips = new Skips(rules, matches);
        Scope scope = new Scope(universe, matches, skips, isWoven);
        this.methods = new MethodPlanner(universe, rules, scope);
        this.fields = new FieldPlanner(rules, scope);
        this.takenNames = new TakenNames(universe, scope, methods, fields);
        this.linker = new SiteLinker(universe, matches, scope, methods, fields);
    }

    public ClassPlan plan(ClassDef target) {
        if (!matches.canBeTarget(target)) {
            // A class in an aspect gets no member, but may inherit some that compete.
            return target.interfaces().isEmpty()
                    ? NOTHING
                    : new ClassPlan(
                            List.of(), List.of(), List.of(), methods.of(target).forwarders(), List.of());
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<AdvisedMethod> advised = advise(target, diagnostics);
        MethodTable table = methods.of(target);
        List<AddedField> held = fields.of(target);
        for (AddedMethod method : table.methods()) {
            matched.add(method.match().rule().aspect().name());
        }
        for (AddedField field : held) {
            matched.add(field.match().rule().aspect().name());
        }
        if (!rules.adds(Member.Kind.METHOD).isEmpty()
                || !rules.adds(Member.Kind.FIELD).isEmpty()) {
            diagnostics.addAll(takenNames.check(target));
            warnOfSkippedAdds(target, diagnostics);
        }
        return new ClassPlan(advised, table.methods(), held, table.forwarders(), diagnostics);
    }

    /**
     * What the site means for the match, which is null in ordinary code.
     *
     * @throws DiagnosticException if it needs something that this weave does not provide
     */
    public Link link(Site site, @Nullable Match match) {
        return linker.link(site, match);
    }

    /** Whether these aspects advise the method when its class is woven. */
    public boolean isAdvised(ClassDef declaring, Member method) {
        return matches.canBeTarget(declaring)
                && advise(declaring, new ArrayList<>()).stream()
                        .anyMatch(advised -> advised.method().isSameDeclaration(method));
    }

    /** Whether some match of the declaration can be skipped, itself or for what its body needs. */
    public boolean maySkip(Rule rule) {
        return skips.maySkip(rule);
    }

    /** The aspects that have matched nothing in the classes planned so far. */
    public List<Aspect> unmatched() {
        return aspects.stream()
                .filter(aspect -> !aspect.blocks().isEmpty() && !matched.contains(aspect.name()))
                .toList();
    }

    private List<AdvisedMethod> advise(ClassDef target, List<Diagnostic> diagnostics) {
        Map<String, AdvisedMethod> advised = new LinkedHashMap<>();
        for (Rule rule : rules.advice()) {
            for (Match match : matches.of(rule, target)) {
                Member method = Objects.requireNonNull(match.member());
                String reason = skips.reason(match);
                if (reason == null) {
                    advised.computeIfAbsent(
                                    method.name() + method.descriptor(),
                                    key -> new AdvisedMethod(method, new ArrayList<>(2)))
                            .advice()
                            .add(match);
                    matched.add(rule.aspect().name());
                } else {
                    warnOfSkip(match, reason, diagnostics);
                }
            }
        }
        return List.copyOf(advised.values());
    }

    private void warnOfSkippedAdds(ClassDef target, List<Diagnostic> diagnostics) {
        for (Member.Kind kind : Member.Kind.values()) {
            for (Rule rule : rules.adds(kind)) {
                for (Match match :
                        isAskedFor(rule) && skips.maySkip(rule) ? matches.of(rule, target) : List.<Match>of()) {
                    Member member = match.member();
                    String reason = member == null || member.owner().equals(target.name()) ? skips.reason(match) : null;
                    if (reason != null) {
                        warnOfSkip(match, reason, diagnostics);
                    }
                }
            }
        }
    }

    private void warnOfSkip(Match match, String reason, List<Diagnostic> diagnostics) {
        Object subject = match.member() == null ? match.target() : match.member();
        String message = "aspect " + match.rule().aspect() + " skips " + subject + ": " + reason;
        if (isAskedFor(match.rule())
                && diagnostics.stream().noneMatch(earlier -> earlier.message().equals(message))) {
            diagnostics.add(Diagnostic.warning(Code.SKIPPED, match.declaration().position(), message));
            // This warning says why nothing was woven, so none need say that nothing matched.
            matched.add(match.rule().aspect().name());
        }
    }

    /** Whether only an annotation makes the declaration match. */
    private static boolean isAskedFor(Rule rule) {
        Range range = rule.block().range();
        return (range != null && range.pattern().annotations().stream().anyMatch(test -> !test.negated()))
                || (rule.declaration().target() instanceof TypeVar target
                        && !target.annotations().isEmpty());
    }
}
