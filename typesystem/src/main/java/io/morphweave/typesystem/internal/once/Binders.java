package io.morphweave.typesystem.internal.once;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.OnceScope;
import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The patterns around a {@code once}, which say what scope each name of the match has. */
public final class Binders {
    private final @Nullable Type target;
    private final List<Block> blocks;
    private final Set<TypeVar> ofClass;

    /**
     * Takes the declaration's block, and then those of the loops from the outermost in.
     *
     * @param target null in ordinary code
     */
    public Binders(@Nullable Type target, List<Block> blocks) {
        this.target = target;
        this.blocks = blocks;
        this.ofClass = target == null ? Set.of() : fixedBy(target);
    }

    /** The variables that get their values with the target. */
    static Set<TypeVar> fixedBy(Type target) {
        Set<TypeVar> fixed = new LinkedHashSet<>(Types.variablesIn(target));
        for (int before = 0; before < fixed.size(); ) {
            before = fixed.size();
            for (TypeVar variable : List.copyOf(fixed)) {
                fixed.addAll(variable.fixedByBounds());
            }
        }
        return fixed;
    }

    /** Nothing for a variable that a loop inside the {@code once} binds. */
    public List<Need> needsOf(TypeVar variable) {
        return ofClass.contains(variable)
                ? List.of(new Need(variable.name(), OnceScope.CLASS, 0))
                : boundBy(variable.name(), block -> block.variables().contains(variable));
    }

    /** The names that a site in a {@code once} mentions. */
    public List<Need> needsOf(Operation operation) {
        List<Need> needs = new ArrayList<>();
        if (operation instanceof Operation.Proceed) {
            return List.of(Need.ofOneRun("proceed"));
        } else if (operation instanceof Operation.MemberUse use) {
            addName(use.name(), needs);
            addAll(Types.variablesIn(use.owner()), needs);
        } else if (operation instanceof Operation.SuperUse use) {
            return needsOf(use.use());
        } else if (operation instanceof Operation.AddedUse use) {
            Operation.MemberUse origin = use.member();
            needs.addAll(origin == null ? List.of() : needsOf(origin));
            addAll(Types.variablesIn(use.target()), needs);
        } else if (operation instanceof Operation.MemberName name) {
            addName(name.name(), needs);
        } else if (operation instanceof Operation.TypeName name) {
            return needsOf(name.variable());
        } else if (operation instanceof Operation.ClassLiteral literal) {
            return needsOf(literal.variable());
        } else if (operation instanceof Operation.Same same) {
            return needsOf(same.variable());
        } else if (operation instanceof Operation.CatchFilter filter) {
            return needsOf(filter.exceptions());
        } else if (operation instanceof Operation.AnnotationElement element) {
            return matchedBy(
                    element.binding(),
                    pattern -> pattern.annotations().stream()
                            .anyMatch(test -> element.binding().equals(test.binding())));
        } else if (operation instanceof Operation.Loop loop) {
            for (Condition demand : loop.block().demands()) {
                Pattern pattern = demand.range().pattern();
                addName(pattern.name(), needs);
                addAll(Types.variablesIn(pattern.signature()), needs);
                addAll(Types.variablesIn(demand.range().owner()), needs);
            }
            loop.block().variables().forEach(variable -> addAll(Types.variablesIn(variable.bounds()), needs));
        } else if (operation instanceof Operation.Once once) {
            String name = "the inner once";
            needs.addAll(boundBy(
                    name, block -> once.members().stream().anyMatch(range -> range.equals(block.range()))));
            needs.add(new Need(name, withoutMember(once.scope()), 0));
        }
        addAll(Types.variablesIn(operation.parameters()), needs);
        return needs;
    }

    /** The operation of a {@code once} with these free names, none of which escapes. */
    public Operation.Once place(@Nullable OnceScope written, List<Need> needs, List<TypeVar> inValue, String holder) {
        OnceScope scope = written == null ? OnceScope.ASPECT : written;
        BitSet depths = new BitSet();
        depths.set(0, scope.level() == OnceScope.Level.MEMBER ? blocks.size() : 0);
        for (Need need : needs) {
            OnceScope needed = Objects.requireNonNull(need.scope());
            scope = scope.join(needed);
            if (needed.level() == OnceScope.Level.MEMBER) {
                // What a loop's conditions bind may depend on any pattern around it.
                depths.set(blocks.get(need.depth()).conditions().isEmpty() ? need.depth() : 0, need.depth() + 1);
            }
        }
        List<Range> members = depths.stream()
                .mapToObj(depth -> blocks.get(depth).range())
                .filter(Objects::nonNull)
                .toList();
        return new Operation.Once(scope, members, inValue, holder);
    }

    /** The members of an inner {@code once} count only as far as their patterns lie outside this one. */
    private static OnceScope withoutMember(OnceScope scope) {
        return scope.level() == OnceScope.Level.MEMBER
                ? new OnceScope(OnceScope.Level.CLASS, scope.isPerObject())
                : scope;
    }

    /** The same for a site whose receiver is {@code this}, whose members are the object's and not its class's. */
    public List<Need> needsOnThis(Operation operation) {
        boolean isUse = operation instanceof Operation.MemberUse || operation instanceof Operation.AddedUse;
        return needsOf(operation).stream()
                .filter(need -> !(isUse
                        && target instanceof TypeVar variable
                        && need.name().equals(variable.name())))
                .toList();
    }

    private void addAll(Set<TypeVar> variables, List<Need> needs) {
        variables.forEach(variable -> needs.addAll(needsOf(variable)));
    }

    private void addName(Name name, List<Need> needs) {
        if (name.isVariable()) {
            needs.addAll(matchedBy(
                    name.base(),
                    pattern ->
                            pattern.name().isVariable() && pattern.name().base().equals(name.base())));
        }
    }

    private List<Need> matchedBy(String name, Predicate<Pattern> binds) {
        return boundBy(
                name,
                block -> block.demands().stream()
                        .anyMatch(demand -> binds.test(demand.range().pattern())));
    }

    /** A block without a range has one match in each class. */
    private List<Need> boundBy(String name, Predicate<Block> binds) {
        return IntStream.range(0, blocks.size())
                .filter(depth -> binds.test(blocks.get(depth)))
                .mapToObj(depth ->
                        new Need(name, blocks.get(depth).range() == null ? OnceScope.CLASS : OnceScope.MEMBER, depth))
                .toList();
    }
}
