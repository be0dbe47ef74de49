package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.gradual.Consistency;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.solve.Hierarchies;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists the bodies that the call of an added method may run where some of them are in no class, most specific first. */
final class ExtensionLinker {
    private final Universe universe;
    private final Scope scope;
    private final Namesakes namesakes;
    private final CopyKeys keys;
    private final Set<String> usedAspects = ConcurrentHashMap.newKeySet();

    ExtensionLinker(Universe universe, Rules rules, Scope scope, Namesakes namesakes) {
        this.universe = universe;
        this.scope = scope;
        this.namesakes = namesakes;
        this.keys = new CopyKeys(rules);
    }

    /**
     * @param receiver the static type, which has the match's target among its supertypes
     * @param realMethod gives the method that a woven class has for a match, or null
     */
    Link link(Match named, Type receiver, Function<Match, Link.@Nullable Direct> realMethod) {
        ClassType selecting =
                Objects.requireNonNull(universe.asSuper(receiver, named.target().name()));
        Match base = Objects.requireNonNullElse(namesakes.inheritedBody(named, selecting), named);
        ClassType type =
                Objects.requireNonNull(universe.asSuper(receiver, base.target().name()));
        List<Rule> rules = namesakes.rulesLike(base);
        boolean mayBeWoven = false;
        List<Choice> choices = new ArrayList<>();
        for (Rule rule : rules) {
            mayBeWoven |= mayBeWoven(rule);
        }
        boolean listsWoven = mayLackBridges(rules);
        for (Rule rule : rules) {
            if (!rule.isSame(base.rule())
                    && (listsWoven
                            || Namesakes.isParameterized(rule)
                            || !isWoven(rule, rule.declaration().target()))) {
                addOverride(rule, base, receiver, mayBeWoven, listsWoven ? realMethod : null, choices);
            }
        }
        Link.Direct real = scope.holds(base) ? realMethod.apply(base) : null;
        if (real != null && choices.isEmpty()) {
            return real;
        }
        if (choices.size() > 1) {
            choices.sort(Comparator.comparingInt(this::generality));
        }
        choices.add(
                real == null
                        ? extension(base, List.of(), List.of(type.name()), mayBeWoven)
                        : woven(base, real, List.of()));
        usedAspects.add(base.rule().aspect().name());
        return new Link.Extension(Mangling.plainName(base), choices);
    }

    /** Whether the aspect has an extension, which is of use although it changes no target. */
    boolean servesCallers(Aspect aspect) {
        for (Rule rule : aspect.rules()) {
            ClassDef fixed = rule.declaration().target() instanceof ClassType type ? universe.find(type.name()) : null;
            if (rule.declaration().kind() == Declaration.Kind.ADD_METHOD
                    && (Namesakes.isParameterized(rule) || (fixed != null && !scope.contains(rule, fixed)))) {
                return true;
            }
        }
        return usedAspects.contains(aspect.name());
    }

    /**
     * A generic class has no bridge for an extension that it overrides only with certain type arguments, so a method
     * that differs from that by {@code dyn} can't be found by its descriptor.
     */
    private static boolean mayLackBridges(List<Rule> rules) {
        boolean hasParameterized = false;
        boolean hasDyn = false;
        for (Rule rule : rules) {
            hasParameterized |= Namesakes.isParameterized(rule);
            hasDyn |= Consistency.mentionsDyn(rule.declaration().signature());
        }
        return hasParameterized && hasDyn;
    }

    private static Choice woven(Match match, Link.Direct real, List<String> tests) {
        return new Choice(
                match, real.owner().name() + real.member().name(), real.member().descriptor(), tests, real, null);
    }

    /** @param realMethod null if the methods of woven classes need no choice of their own */
    private void addOverride(
            Rule rule,
            Match base,
            Type receiver,
            boolean mayBeWoven,
            @Nullable Function<Match, Link.@Nullable Direct> realMethod,
            List<Choice> choices) {
        ClassType type =
                Objects.requireNonNull(universe.asSuper(receiver, base.target().name()));
        boolean isVariable = rule.declaration().target() instanceof TypeVar;
        List<ClassType> types = isVariable ? withinBounds(rule, type, receiver) : below(rule, base, receiver);
        boolean isReal = !types.isEmpty()
                && !Namesakes.isParameterized(rule)
                && types.stream().anyMatch(each -> isWoven(rule, each));
        if (types.isEmpty() || (isReal && realMethod == null)) {
            return;
        }
        Type narrowed =
                types.size() == 1 ? types.get(0) : TypeVar.unnamed(0, types::toString, () -> List.copyOf(types));
        List<String> names = types.stream().map(ClassType::name).toList();
        boolean isRelated = universe.asSuper(narrowed, type.name()) != null;
        for (Match match : namesakes.at(rule, narrowed, base)) {
            boolean isReplaced = match.declaration().template() == null
                    && (base.declaration().template() == null
                            || !isRelated
                            || namesakes.inheritedBody(match, narrowed) != null);
            if (!isReplaced
                    && (namesakes.overrides(match, narrowed, base, type)
                            || namesakes.overridesOpenly(match, narrowed, base, type))) {
                Link.Direct real = isReal && realMethod != null && scope.holds(match) ? realMethod.apply(match) : null;
                if (real != null || !isReal) {
                    choices.add(real == null ? extension(match, names, names, mayBeWoven) : woven(match, real, names));
                }
                return;
            }
        }
    }

    /** A fixed target, if it is a subtype, or a class whose method wins over an interface's in some common heir. */
    private List<ClassType> below(Rule rule, Match base, Type receiver) {
        ClassDef target = universe.find(((ClassType) rule.declaration().target()).name());
        if (target == null || universe.isSubclass(base.target().name(), target.name())) {
            return List.of();
        }
        // A variable target matches the common heir itself.
        boolean mayMeet = base.target().isInterface()
                && !target.is(Flags.INTERFACE | Flags.FINAL)
                && !(base.declaration().target() instanceof TypeVar variable
                        && variable.annotations().isEmpty()
                        && base.declaration().template() != null);
        ClassType narrowed =
                mayMeet || universe.isSubclass(target.name(), base.target().name())
                        ? Narrowing.of(universe, receiver, target)
                        : null;
        return narrowed == null ? List.of() : List.of(narrowed);
    }

    /** The lowest among the type and the bounds of a variable target, a class first; none if that is the type itself. */
    private List<ClassType> withinBounds(Rule rule, ClassType type, Type receiver) {
        List<ClassType> lowest = new ArrayList<>(List.of(type));
        for (Type bound : ((TypeVar) rule.declaration().target()).bounds()) {
            ClassDef definition = universe.find(((ClassType) Types.erasure(bound)).name());
            ClassType narrowed = definition == null ? null : Narrowing.of(universe, receiver, definition);
            if (definition == null || narrowed == null) {
                return List.of();
            }
            if (lowest.stream().noneMatch(known -> universe.isSubclass(known.name(), narrowed.name()))) {
                lowest.removeIf(known -> universe.isSubclass(narrowed.name(), known.name()));
                lowest.add(definition.isInterface() ? lowest.size() : 0, narrowed);
            }
        }
        boolean canMeet = new Hierarchies(universe)
                .canMeet(lowest.stream().map(ClassType::name).toList());
        return canMeet && !lowest.equals(List.of(type)) ? lowest : List.of();
    }

    private Choice extension(Match match, List<String> tests, List<String> targets, boolean mayBeWoven) {
        Declaration declaration = match.declaration();
        boolean isVariable = declaration.target() instanceof TypeVar;
        // An unwoven class has no method to find, unless it is not known whether it will be woven.
        boolean isOpen = scope.contains(match.rule(), match.target())
                || !(match.target().is(Flags.FINAL) || MethodPlanner.canBeHidden(match));
        Choice.Rival rival = mayBeWoven && isOpen
                ? new Choice.Rival(
                        namesakes.declared(match).methodDescriptor(),
                        targets,
                        match.target().isInterface() && (!isVariable || declaration.template() == null))
                : null;
        return new Choice(match, keys.of(match), Namesakes.signatureOf(match).methodDescriptor(), tests, null, rival);
    }

    /** A variable matches the receiver's own class, and a class's method wins over an interface's. */
    private int generality(Choice choice) {
        ClassDef target = choice.match().target();
        int kind = choice.match().declaration().target() instanceof TypeVar ? 0 : target.isInterface() ? 2 : 1;
        return (kind << Short.SIZE)
                - universe.supertypes(universe.selfType(target)).size();
    }

    /** A class that is out of sight may be a child loader's. */
    private boolean mayBeWoven(Rule rule) {
        ClassDef fixed = rule.declaration().target() instanceof ClassType type ? universe.find(type.name()) : null;
        return !Namesakes.isParameterized(rule) && (fixed == null || scope.contains(rule, fixed));
    }

    private boolean isWoven(Rule rule, Type type) {
        ClassDef definition = type instanceof ClassType named ? universe.find(named.name()) : null;
        return definition != null && scope.certainlyContains(rule, definition);
    }
}
