package io.morphweave.it.guarantee.oracle;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.match.Bindings;
import io.morphweave.typesystem.internal.match.Matcher;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.model.Wildcard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Lists what aspects owe a class, from their raw matches. The planner, which is under test, has no say. */
final class Promises {
    private final Universe universe;
    private final List<Aspect> aspects;
    private final Matcher matcher;
    private final Set<Promise> optional = Collections.newSetFromMap(new IdentityHashMap<>());

    Promises(Universe universe, List<Aspect> aspects) {
        this.universe = universe;
        this.aspects = aspects;
        this.matcher = new Matcher(universe);
    }

    List<Promise> to(ClassDef host, List<ClassDef> program) {
        List<Promise> promises = new ArrayList<>();
        for (Rule rule :
                aspects.stream().flatMap(aspect -> aspect.rules().stream()).toList()) {
            Type target = rule.declaration().target();
            Bindings ofTarget = matcher.matchTarget(rule.block(), target, universe.selfType(host));
            if (ofTarget == null || !rule.declaration().isAdd() || host.is(Flags.ANNOTATION)) {
                continue;
            }
            for (Matcher.Hit hit : hits(rule, ofTarget, program)) {
                Promise promise = promise(rule, host, hit);
                promises.add(promise);
                if (mayNotServe(rule.block(), host, hit.bindings())
                        || mayNotKeep(rule, hit.bindings())
                        || callsWhatWildcardsRefuse(rule, hit.bindings())
                        || needsSkippable(rule, new HashSet<>())) {
                    optional.add(promise);
                }
            }
        }
        return promises;
    }

    /** A range over a variable that the target leaves open is one over every class. */
    private List<Matcher.Hit> hits(Rule rule, Bindings ofTarget, List<ClassDef> program) {
        Range range = rule.block().range();
        Stream<Bindings> choices = range != null && ofTarget.apply(range.owner()) instanceof TypeVar open
                ? program.stream().map(other -> ofTarget.with(open, universe.selfType(other)))
                : Stream.of(ofTarget);
        return choices.flatMap(bindings ->
                        matcher.matches(rule.block(), rule.declaration().target(), bindings).stream())
                .toList();
    }

    /** Whether the language may let the weaver skip the match. */
    boolean isOptional(Promise promise) {
        return optional.contains(promise);
    }

    private static Promise promise(Rule rule, ClassDef host, Matcher.Hit hit) {
        Declaration declaration = rule.declaration();
        Range range = rule.block().range();
        Member member = hit.member();
        Signature filled = hit.bindings().apply(declaration.signature());
        return new Promise(
                rule,
                host,
                range != null && range.owner().equals(declaration.target()) ? member : null,
                hit.bindings().apply(declaration.name()).toString().replace('#', '$'),
                new Signature(
                        member == null ? List.of() : member.signature().typeParameters(),
                        filled.parameters(),
                        filled.result(),
                        filled.exceptions()));
    }

    private static boolean mayNotServe(Block block, ClassDef host, Bindings bindings) {
        return block.declarations().stream()
                .filter(Promises::holdsState)
                .anyMatch(declaration ->
                        (host.isInterface() && (!declaration.is(Flags.STATIC) || declaration.is(Flags.SYNCHRONIZED)))
                                || Types.variablesIn(bindings.apply(
                                                declaration.signature().result()))
                                        .stream()
                                        .anyMatch(variable -> declaration.is(Flags.STATIC)
                                                || variable.kind() == TypeVar.Kind.METHOD_PARAMETER));
    }

    private static boolean mayNotKeep(Rule rule, Bindings bindings) {
        return beside(rule, Operation.Once.class)
                .anyMatch(once -> once.inValue().stream()
                        .flatMap(variable -> Types.variablesIn(bindings.apply(variable)).stream())
                        .anyMatch(variable ->
                                !once.scope().isPerObject() || variable.kind() == TypeVar.Kind.METHOD_PARAMETER));
    }

    /** Such as {@code put} of a {@code Cell<? extends Number>}. */
    private static boolean callsWhatWildcardsRefuse(Rule rule, Bindings bindings) {
        return beside(rule, Operation.MemberUse.class)
                .filter(use -> use.kind() == Member.Kind.METHOD)
                .map(use -> bindings.view(use.withoutValue()))
                .anyMatch(view -> view != null && !view.isRaw() && !view.isCallable());
    }

    private static boolean mayCallThroughWildcards(Rule rule) {
        return beside(rule, Operation.MemberUse.class)
                .anyMatch(use -> !use.parameters().isEmpty()
                        && use.owner() instanceof ClassType owner
                        && owner.arguments().stream().anyMatch(Wildcard.class::isInstance));
    }

    /** The operations of one kind in the rule's block. */
    private static <T extends Operation> Stream<T> beside(Rule rule, Class<T> kind) {
        return rule.aspect().sites().stream()
                .filter(site ->
                        rule.block().declarations().stream().anyMatch(each -> each.index() == site.declaration()))
                .map(Site::operation)
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    private boolean needsSkippable(Rule rule, Set<String> seen) {
        for (Site site : rule.aspect().sites()) {
            if (site.declaration() == rule.declaration().index()
                    && site.operation() instanceof Operation.AddedUse use
                    && seen.add(use.aspect() + ":" + use.declaration())) {
                Rule used = aspects.stream()
                        .filter(aspect -> aspect.name().equals(use.aspect()))
                        .findFirst()
                        .orElseThrow()
                        .rules()
                        .get(use.declaration());
                if (used.block().declarations().stream().anyMatch(Promises::holdsState)
                        || beside(used, Operation.Once.class)
                                .anyMatch(once -> !once.inValue().isEmpty())
                        || mayCallThroughWildcards(used)
                        || needsSkippable(used, seen)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean holdsState(Declaration declaration) {
        return declaration.kind() == Declaration.Kind.ADD_FIELD || declaration.is(Flags.SYNCHRONIZED);
    }
}
