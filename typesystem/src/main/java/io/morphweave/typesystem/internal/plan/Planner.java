package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a set of aspects does to each class. A class's plan depends only on the class and
 * its supertypes, so classes can be woven in any order and on any thread.
 */
public final class Planner {
    private final List<Aspect> aspects;
    private final BiPredicate<String, String> applies;
    private final Universe universe;
    private final Rules rules;
    private final boolean isAtLoadTime;
    private final Matches matches;
    private final Skips skips;
    private final Scope scope;
    private final @Nullable InterfacePlanner interfaces;
    private final MethodPlanner methods;
    private final FieldPlanner fields;
    private final TakenNames takenNames;
    private final SiteLinker linker;
    private final ExtensionLinker extensions;
    private final ReferenceMatches references;
    private final ForwarderAdvice forwarders;
    private final InlineFunctions inlineFunctions;
    private final Map<String, ReferencePlan> referencePlans = new ConcurrentHashMap<>();
    private final Set<String> matched = ConcurrentHashMap.newKeySet();

    /** @param isWoven whether the class with this internal name goes through the weaver */
    public Planner(Universe universe, List<Aspect> aspects, Predicate<String> isWoven) {
        this(universe, aspects, isWoven, isWoven);
    }

    /**
     * For code that is linked before the weave.
     *
     * @param isCertain the woven classes whose added methods can be called without a body to fall back on
     */
    public Planner(Universe universe, List<Aspect> aspects, Predicate<String> isWoven, Predicate<String> isCertain) {
        this(universe, aspects, new Rules(aspects), isWoven, isCertain, (aspect, name) -> true, false);
    }

    /**
     * For a weave in which not every class gets every aspect.
     *
     * @param applies takes the internal names of an aspect and a class; false if that is woven with others only
     */
    public static Planner selective(
            Universe universe, List<Aspect> aspects, Predicate<String> isWoven, BiPredicate<String, String> applies) {
        return new Planner(universe, aspects, new Rules(aspects), isWoven, isWoven, applies, false);
    }

    /**
     * The first of the planners for a weave that goes on after an error, which the others come {@linkplain #in from}.
     * Code may not count on the added interfaces of a class whose plan has an error.
     */
    public static Planner atLoadTime(Universe universe, List<Aspect> aspects) {
        return new Planner(
                universe, aspects, new Rules(aspects), name -> false, name -> false, (aspect, name) -> true, true);
    }

    private Planner(
            Universe universe,
            List<Aspect> aspects,
            Rules rules,
            Predicate<String> isWoven,
            Predicate<String> isCertain,
            BiPredicate<String, String> applies,
            boolean isAtLoadTime) {
        this.applies = applies;
        this.isAtLoadTime = isAtLoadTime;
        this.aspects = aspects;
        this.universe = universe;
        this.rules = rules;
        this.matches = new Matches(universe, aspects, rules);
        this.skips = new Skips(rules, matches);
        this.references = new ReferenceMatches(universe, matches);
        this.scope = new Scope(universe, matches, skips, isWoven, isCertain, applies);
        this.forwarders = new ForwarderAdvice(matches, references, skips, scope);
        this.inlineFunctions = new InlineFunctions(rules, matches, skips, scope);
        Namesakes namesakes = new Namesakes(universe, rules, matches, skips);
        this.interfaces =
                rules.interfaceAdds().isEmpty() ? null : new InterfacePlanner(universe, rules, matches, scope);
        this.methods = new MethodPlanner(universe, rules, scope, namesakes, interfaces);
        this.extensions = new ExtensionLinker(universe, rules, scope, namesakes);
        this.fields = new FieldPlanner(rules, scope);
        this.takenNames = new TakenNames(universe, scope, methods, fields, interfaces);
        this.linker = new SiteLinker(
                universe,
                matches,
                scope,
                methods,
                fields,
                extensions,
                interfaces == null ? universe : interfaces.hierarchy().universe());
    }

    /** A planner of the same aspects for another view of the classes. It shares nothing that depends on a class. */
    public Planner in(Universe universe, Predicate<String> isWoven) {
        return new Planner(universe, aspects, rules, isWoven, isWoven, applies, isAtLoadTime);
    }

    public ClassPlan plan(ClassDef target) {
        if (!matches.canBeTarget(target)) {
            // A class in an aspect gets no member, but may inherit some that compete.
            return target.interfaces().isEmpty() && interfaces == null
                    ? ClassPlan.NOTHING
                    : new ClassPlan(
                            List.of(),
                            List.of(),
                            List.of(),
                            methods.of(target).forwarders(),
                            methods.of(target).errors());
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<AdvisedMethod> advised = advise(target, diagnostics);
        if (target.is(Flags.ABSTRACT)) {
            warnOfIdleAnnotations(target, diagnostics);
        }
        inlineFunctions.report(target, (match, reason) -> warnOfSkip(match, reason, diagnostics));
        MethodTable table = methods.of(target);
        List<AddedField> held = fields.of(target);
        for (AddedMethod method : table.methods()) {
            matched.add(method.match().rule().aspect().name());
            skips.misuses().warn(method.match(), diagnostics);
        }
        for (AddedField field : held) {
            matched.add(field.match().rule().aspect().name());
            skips.misuses().warn(field.match(), diagnostics);
        }
        if (!rules.adds(Member.Kind.METHOD).isEmpty()
                || !rules.adds(Member.Kind.FIELD).isEmpty()) {
            diagnostics.addAll(takenNames.check(target));
            warnOfSkippedAdds(target, diagnostics);
        }
        List<Match> after = new ArrayList<>();
        for (Match match : afterMatches(target)) {
            if (isServed(match, diagnostics)) {
                after.add(match);
            }
        }
        diagnostics.addAll(table.errors());
        List<AddedInterface> added = interfaces(target, diagnostics);
        return new ClassPlan(advised, table.methods(), held, table.forwarders(), after, added, diagnostics);
    }

    /** What the class needs for its woven supertypes' sake, if no pattern matches it. It need not be in the universe. */
    public ClassPlan planUnmatched(ClassDef given) {
        String name = given.name();
        List<Annotation> mark = List.of(new Annotation(Matches.IN_ASPECT, Map.of()));
        ClassDef unmatched = new ClassDef(
                name,
                given.flags(),
                given.simpleName(),
                given.outer(),
                given.typeParameters(),
                given.superclass(),
                given.interfaces(),
                given.permitted(),
                () -> mark,
                given.lazyMembers());
        Universe view = new Universe(wanted -> wanted.equals(name) ? unmatched : universe.find(wanted));
        return in(view, wanted -> !wanted.equals(name) && scope.isWoven(wanted)).plan(unmatched);
    }

    /** The class's plan without the methods that name an optional class, and that it can just as well inherit. */
    public ClassPlan withoutInheritedCopies(ClassDef target, ClassPlan plan, List<Diagnostic> diagnostics) {
        return plan.methods().isEmpty() ? plan : methods.inheritedCopies().leaveOut(target, plan, diagnostics);
    }

    /** Whether {@link #planLambda} can find anything. If not, nobody need look for lambdas. */
    public boolean mayChangeLambdas() {
        return interfaces != null || !rules.adds(Member.Kind.METHOD).isEmpty();
    }

    /**
     * What a lambda with these interfaces needs in the host's code.
     *
     * @param instantiated the descriptor of its method, with the type arguments filled in
     * @throws DiagnosticException if it clashes with an added interface
     */
    public LambdaPlan planLambda(ClassDef host, List<String> types, String method, String instantiated) {
        Universe woven = interfaces == null ? universe : interfaces.hierarchy().universe();
        return new LambdaPlanner(this, universe, woven, scope, methods).plan(host, types, method, instantiated);
    }

    /** As {@link ClassPlan#after}, for a class that need not be woven. No aspect counts as having matched. */
    public List<Match> after(ClassDef target) {
        return matches.canBeTarget(target)
                ? afterMatches(target).stream()
                        .filter(match -> skips.reason(match) == null)
                        .toList()
                : List.of();
    }

    public ForwarderAdvice forwarders() {
        return forwarders;
    }

    public List<Aspect> aspects() {
        return aspects;
    }

    /** Whether the aspects can change the class in this weave. */
    public boolean isWoven(ClassDef definition) {
        return scope.contains(definition);
    }

    /** Whether the declaration's aspect can change the class in this weave. */
    public boolean isWovenWith(Rule rule, ClassDef definition) {
        return scope.contains(rule, definition);
    }

    /**
     * What the site means for the match, which is null in ordinary code.
     *
     * @throws DiagnosticException if it needs something that this weave does not provide
     */
    public Link link(Site site, @Nullable Match match) {
        if (isAtLoadTime && site.operation() instanceof Operation.AddedUse use && isOfInterface(use)) {
            linker.requireAccepted(site, use, match, this::plan);
        }
        return linker.link(site, match);
    }

    /**
     * Checks the added interfaces that the match's body counts on. No instruction stands for such a site.
     *
     * @throws DiagnosticException if this weave does not provide one
     */
    public void requireInterfaces(Match match) {
        for (Site site : rules.usesIn(match.rule()).isEmpty()
                ? List.<Site>of()
                : match.rule().aspect().sites()) {
            if (site.declaration() == match.declaration().index()
                    && site.operation() instanceof Operation.AddedUse use
                    && rules.mayBeOfInterface(use)) {
                for (Match round : matches.reaching(site, match)) {
                    link(site, round);
                }
            }
        }
    }

    /** Whether the use only says that its code counts on an added interface. It may if its aspect is not here. */
    public boolean mayBeOfInterface(Operation.AddedUse use) {
        return rules.mayBeOfInterface(use);
    }

    /** Whether the use only says that its code counts on an interface that one of these aspects adds. */
    public boolean isOfInterface(Operation.AddedUse use) {
        return rules.of(use) != null && rules.mayBeOfInterface(use);
    }

    /** Whether more than one type can get a method of the used one's name, so that a class could inherit two. */
    public boolean mayCompete(Operation.AddedUse use) {
        Rule rule = rules.of(use);
        if (rule == null || rule.declaration().target() instanceof TypeVar) {
            return rule != null;
        }
        Name name = rule.declaration().name();
        for (Rule other : rules.adds(Member.Kind.METHOD)) {
            Name rival = other.declaration().name();
            if (!other.isSame(rule)
                    && rival.prefix().equals(name.prefix())
                    && (rival.isVariable() || name.isVariable() || rival.equals(name))) {
                return true;
            }
        }
        return false;
    }

    public boolean isInAspect(ClassDef definition) {
        return scope.isInAspect(definition);
    }

    /** Whether the class's code may hold a site with advice. If not, nobody need read that code. */
    public boolean mayAdviseCodeOf(ClassDef host) {
        return !scope.applying(rules.siteAdvice(), host).isEmpty() && matches.canBeTarget(host);
    }

    /** Whether some {@code call} advice may apply to a method of this name. */
    public boolean mayAdviseCall(String method) {
        for (Rule rule : rules.siteAdvice()) {
            Declaration advice = rule.declaration();
            if (advice.kind() == Declaration.Kind.CALL
                    && (advice.name().isVariable() || advice.name().base().equals(method))) {
                return true;
            }
        }
        return false;
    }

    /** The advice on a call or field access that woven code makes. Its aspects count as having matched. */
    public ReferencePlan plan(MemberReference reference) {
        return plan(reference, rules.siteAdvice());
    }

    /** The same in the code of one class, which may not get every aspect. */
    public ReferencePlan plan(MemberReference reference, ClassDef host) {
        return plan(reference, scope.applying(rules.siteAdvice(), host));
    }

    private ReferencePlan plan(MemberReference reference, List<Rule> applying) {
        String key = reference.kind() + reference.owner() + "." + reference.name() + ";" + reference.descriptor();
        if (applying.size() < rules.siteAdvice().size()) {
            key += applying.stream().map(Rules::key).toList();
        }
        ReferencePlan known = referencePlans.get(key);
        if (known == null) {
            List<Match> advice = new ArrayList<>();
            List<Match> forbidding = new ArrayList<>();
            List<Diagnostic> diagnostics = new ArrayList<>();
            for (Rule rule : applying) {
                Match match = references.of(rule, reference);
                if (match != null && rule.declaration().isForbid()) {
                    forbidding.add(match);
                } else if (match != null && !isForwarded(match, diagnostics) && isServed(match, diagnostics)) {
                    advice.add(match);
                }
            }
            known = advice.isEmpty() && forbidding.isEmpty() && diagnostics.isEmpty()
                    ? ReferencePlan.NOTHING
                    : new ReferencePlan(advice, forbidding, diagnostics);
            referencePlans.put(key, known);
        }
        return known;
    }

    /** What is left of the advice on {@code invoke} where it calls one of Kotlin's suspend lambdas. */
    public List<Match> atSuspendLambda(List<Match> advice, List<Diagnostic> diagnostics) {
        return skips.suspensions().atLambda(advice, diagnostics);
    }

    /**
     * The use of a member that the code's class may not access, as the runtime can link it by name.
     *
     * @throws DiagnosticException if that would break into a class outside the weave
     */
    public Link.Direct fromOutside(Site site, Link.Direct use) {
        return linker.fromOutside(site, use);
    }

    /** Whether these aspects advise the method when its class is woven. */
    public boolean isAdvised(ClassDef declaring, Member method) {
        return matches.canBeTarget(declaring)
                && advise(declaring, new ArrayList<>()).stream()
                        .anyMatch(advised -> advised.method().isSameDeclaration(method));
    }

    /** Whether some match of the declaration can be skipped, itself or for what its body needs. */
    public boolean maySkip(Rule rule) {
        return skips.maySkipClass(rule);
    }

    /** The aspects that have matched nothing in the classes planned so far. A {@code forbid} is meant not to. */
    public List<Aspect> unmatched() {
        return aspects.stream()
                .filter(aspect -> !aspect.blocks().isEmpty()
                        && !matched.contains(aspect.name())
                        && aspect.rules().stream()
                                .noneMatch(rule -> rule.declaration().isForbid())
                        && !extensions.servesCallers(aspect))
                .toList();
    }

    private List<AdvisedMethod> advise(ClassDef target, List<Diagnostic> diagnostics) {
        List<AdvisedMethod> advised = new ArrayList<>();
        // One declaration matches a method at most once.
        Map<String, AdvisedMethod> known = rules.advice().size() > 1 ? new HashMap<>() : null;
        for (Rule rule : scope.applying(rules.advice(), target)) {
            for (Match match : matches.of(rule, target)) {
                Member method = Objects.requireNonNull(match.member());
                if (!isForwarded(match, diagnostics) && isServed(match, diagnostics)) {
                    AdvisedMethod fresh = new AdvisedMethod(method, new ArrayList<>(2));
                    AdvisedMethod earlier =
                            known == null ? null : known.putIfAbsent(method.name() + method.descriptor(), fresh);
                    if (earlier == null) {
                        advised.add(fresh);
                    }
                    (earlier == null ? fresh : earlier).advice().add(match);
                }
            }
        }
        return List.copyOf(advised);
    }

    private List<AddedInterface> interfaces(ClassDef target, List<Diagnostic> diagnostics) {
        if (interfaces == null) {
            return List.of();
        }
        for (Rule rule : scope.applying(rules.interfaceAdds(), target)) {
            for (Match match : matches.of(rule, target)) {
                isServed(match, diagnostics);
            }
        }
        return interfaces.hierarchy().toWrite(target);
    }

    /** Earlier advice wraps later advice, and so ends later. The matches of one declaration keep their order. */
    private List<Match> afterMatches(ClassDef target) {
        List<Match> after = new ArrayList<>();
        List<Rule> afters = scope.applying(rules.afters(), target);
        for (int i = target.isInterface() ? -1 : afters.size() - 1; i >= 0; i--) {
            after.addAll(matches.of(afters.get(i), target));
        }
        return after;
    }

    private boolean isForwarded(Match advice, List<Diagnostic> diagnostics) {
        String reason = forwarders.reason(advice);
        if (reason != null) {
            matched.add(advice.rule().aspect().name());
            if (Rules.isAskedFor(advice.rule()) && forwarders.mayBeLost(advice)) {
                warnOfSkip(advice, reason, diagnostics);
            }
        }
        return reason != null;
    }

    /** Notes that the aspect has matched, or else warns of the skip. */
    private boolean isServed(Match advice, List<Diagnostic> diagnostics) {
        String reason = skips.reason(advice);
        if (reason == null) {
            matched.add(advice.rule().aspect().name());
            skips.misuses().warn(advice, diagnostics);
        } else if (Rules.isAskedFor(advice.rule())) {
            warnOfSkip(advice, reason, diagnostics);
        } else if (skips.suspensions().skipsAnonymous(advice)) {
            skips.suspensions().warnOfAnonymous(advice, diagnostics);
        } else if (!advice.declaration().addsMemberOrInterface()
                && !Misuses.hasSkipAt(advice.declaration().position(), diagnostics)
                && skips.isForSignature(advice)) {
            // Nothing else would show that advice is missing, as the use of an added member does.
            warnOfSkip(advice, reason, diagnostics);
        }
        return reason == null;
    }

    private void warnOfSkippedAdds(ClassDef target, List<Diagnostic> diagnostics) {
        for (Member.Kind kind : Member.Kind.values()) {
            for (Rule rule : scope.applying(rules.adds(kind), target)) {
                for (Match match :
                        Rules.isAskedFor(rule) && skips.maySkip(rule) ? matches.of(rule, target) : List.<Match>of()) {
                    Member member = match.member();
                    String reason = member == null || member.owner().equals(target.name()) ? skips.reason(match) : null;
                    if (reason != null) {
                        warnOfSkip(match, reason, diagnostics);
                    }
                }
            }
        }
    }

    private void warnOfIdleAnnotations(ClassDef target, List<Diagnostic> diagnostics) {
        IdleAnnotations idle = new IdleAnnotations(matches, forwarders);
        for (Rule rule : scope.applying(rules.advice(), target)) {
            idle.report(rule, target, (match, reason) -> warnOfSkip(match, reason, diagnostics));
        }
    }

    private void warnOfSkip(Match match, String reason, List<Diagnostic> diagnostics) {
        Object subject = match.member() == null ? match.target() : match.member();
        String message = "aspect " + match.rule().aspect() + " skips " + subject + ": " + reason;
        if (diagnostics.stream().noneMatch(earlier -> earlier.message().equals(message))) {
            diagnostics.add(Diagnostic.warning(Code.SKIPPED, match.declaration().position(), message));
            // This warning says why nothing was woven, so none need say that nothing matched.
            matched.add(match.rule().aspect().name());
        }
    }
}
