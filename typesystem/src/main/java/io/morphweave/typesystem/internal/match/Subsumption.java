package io.morphweave.typesystem.internal.match;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Primitive;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeList;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Shows that one range holds every member of another, which makes a use of a generated member safe
 * (Kusano and Kamada, section 4.3).
 */
public final class Subsumption {
    private final Universe universe;
    private final TypeMatcher types;
    private final Matcher matcher;

    public Subsumption(Universe universe) {
        this.universe = universe;
        this.types = new TypeMatcher(universe);
        this.matcher = new Matcher(universe);
    }

    /**
     * The values, over the variables of {@code known}, under which {@code wide} matches whichever
     * member {@code known} does; null if some such member may escape it.
     */
    public @Nullable Bindings covers(Range wide, Range known, Bindings alreadyBound) {
        Pattern wanted = wide.pattern();
        Pattern given = known.pattern();
        if (wanted.kind() != given.kind()
                || !alreadyBound.apply(wide.owner()).equals(known.owner())
                || (wanted.required() & ~given.required()) != 0
                || (wanted.forbidden() & ~given.certainlyAbsent()) != 0
                || !wanted.annotations().stream().allMatch(test -> isImplied(test, given))) {
            return null;
        }
        Bindings bindings = Matcher.matchName(wanted.name(), given.name(), alreadyBound);
        bindings = bindings == null ? null : types.signature(wanted.signature(), given.signature(), bindings);
        return bindings == null ? null : matcher.complete(withBounds(Types.variablesIn(wanted.signature())), bindings);
    }

    /** Extends the bindings so that each of the block's conditions follows from those that are known. */
    public @Nullable Bindings meetsConditions(Block block, Type target, List<Condition> known, Bindings ofMatch) {
        Bindings bindings = ofMatch;
        for (Condition condition : block.conditions()) {
            Range range = Targets.asSeenFrom(target, condition.range());
            if (condition.mustExist()) {
                bindings = witness(block, range, known, bindings);
            } else if (!isRuledOut(block, range, known, bindings)) {
                return null;
            }
            if (bindings == null) {
                return null;
            }
        }
        // A bound may be a variable that only a later pattern gives a value.
        return matcher.complete(block.variables(), bindings);
    }

    /**
     * Whether the block matches a generic class whenever it matches one of that class's parameterised or raw types.
     * It does if its patterns ask for no particular reference type.
     */
    public static boolean ignoresTypeArguments(Block block, Type target) {
        Set<Type> seen = new HashSet<>();
        return Stream.concat(
                        Stream.ofNullable(block.range()),
                        block.conditions().stream().map(Condition::range))
                .filter(range -> range.owner().equals(target))
                .map(range -> range.pattern())
                .allMatch(pattern -> (pattern.kind() == Member.Kind.FIELD
                                || !pattern.signature().exceptions().isEmpty())
                        && Stream.of(
                                        pattern.signature().parameters(),
                                        List.of(pattern.signature().result()),
                                        pattern.signature().exceptions())
                                .flatMap(List::stream)
                                .allMatch(type ->
                                        type instanceof Primitive || (isUnconstrained(type) && seen.add(type))));
    }

    private static boolean isUnconstrained(Type type) {
        return type instanceof TypeVar variable
                && variable.annotations().isEmpty()
                && variable.bounds().stream()
                        .allMatch(bound ->
                                variable.kind() == TypeVar.Kind.EXCEPTIONS && bound.equals(ClassType.THROWABLE));
    }

    /** Whether the type's members are unknown until the block matches. */
    public static boolean isUnknownClass(Type type) {
        return type instanceof TypeVar variable && variable.isPatternVariable();
    }

    private @Nullable Bindings witness(Block block, Range range, List<Condition> known, Bindings bindings) {
        for (Condition fact : known) {
            Bindings covered = fact.mustExist() ? covers(range, fact.range(), bindings) : null;
            if (covered != null) {
                return covered;
            }
        }
        return isGround(range, bindings) ? firstMatch(block, range, bindings) : null;
    }

    private boolean isRuledOut(Block block, Range range, List<Condition> known, Bindings bindings) {
        if (isGround(range, bindings)) {
            return firstMatch(block, range, bindings) == null;
        }
        Pattern pattern = range.pattern();
        Range needed = new Range(
                pattern.with(bindings.apply(pattern.name()), bindings.apply(pattern.signature())),
                bindings.apply(range.owner()));
        Bindings fixed = unchanged(known);
        return known.stream().anyMatch(fact -> !fact.mustExist() && covers(fact.range(), needed, fixed) != null);
    }

    /** Binds to themselves the variables that a {@code no} shares with members known to exist. */
    private static Bindings unchanged(List<Condition> known) {
        Bindings bindings = Bindings.EMPTY;
        for (Condition fact : known) {
            Pattern pattern = fact.range().pattern();
            Set<TypeVar> shared = Types.variablesIn(fact.range().owner());
            if (fact.mustExist()) {
                shared.addAll(Types.variablesIn(pattern.signature()));
                bindings = pattern.name().isVariable()
                        ? bindings.withName(
                                pattern.name().base(),
                                new Name("", pattern.name().base(), true))
                        : bindings;
            }
            for (TypeVar variable : withBounds(shared)) {
                bindings = bindings.with(variable, variable.isPack() ? new TypeList(List.of(variable)) : variable);
            }
        }
        return bindings;
    }

    private static boolean isGround(Range range, Bindings bindings) {
        Name name = range.pattern().name();
        Name value = name.isVariable() ? bindings.name(name.base()) : null;
        Set<TypeVar> variables = Types.variablesIn(range.pattern().signature());
        variables.addAll(Types.variablesIn(range.owner()));
        for (TypeVar variable : variables) {
            Type type = bindings.type(variable);
            if (type != null && Types.variablesIn(type).stream().anyMatch(TypeVar::isPatternVariable)) {
                return false;
            }
        }
        return value == null || !value.isVariable();
    }

    private @Nullable Bindings firstMatch(Block block, Range range, Bindings bindings) {
        for (Member member :
                universe.members(bindings.apply(range.owner()), range.pattern().kind())) {
            Bindings found = matcher.matchMember(block, range, member, bindings);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static List<TypeVar> withBounds(Set<TypeVar> variables) {
        List<TypeVar> all = new ArrayList<>(variables);
        for (int i = 0; i < all.size(); i++) {
            for (TypeVar mentioned : Types.variablesIn(all.get(i).bounds())) {
                if (!all.contains(mentioned)) {
                    all.add(mentioned);
                }
            }
        }
        return all;
    }

    /** {@code @A} implies {@code @A+}, and so {@code !@A+} implies {@code !@A}. */
    private static boolean isImplied(Pattern.AnnotationTest test, Pattern given) {
        return given.annotations().stream()
                .anyMatch(fact -> fact.annotation().equals(test.annotation())
                        && fact.negated() == test.negated()
                        && (fact.transitive() == test.transitive() || fact.transitive() == test.negated()));
    }
}
