package io.morphweave.typesystem.internal.proof.scenario;

import io.morphweave.typesystem.internal.aspect.Block;
import io.morphweave.typesystem.internal.aspect.Condition;
import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The variables that a match gives a value, as it goes from the target to the conditions. */
public final class Determined {
    private final Set<TypeVar> types = new LinkedHashSet<>();
    private final Set<String> names = new HashSet<>();

    public Determined(Type target) {
        add(Types.variablesIn(target));
    }

    /** All that a match of the rule determines. */
    public static Determined byMatch(Rule rule) {
        Determined determined = new Determined(rule.declaration().target());
        existing(rule.block()).forEach(range -> determined.add(range.pattern()));
        return determined;
    }

    /** The variables in the rule's ranges, and in an add's signature, that have no value when they are needed. */
    public static Set<TypeVar> leftOpen(Rule rule) {
        Determined determined = new Determined(rule.declaration().target());
        Set<TypeVar> open = new LinkedHashSet<>();
        Stream.concat(
                        Stream.ofNullable(rule.block().range()).map(range -> new Condition(true, range)),
                        rule.block().conditions().stream())
                .forEachOrdered(condition -> {
                    determined
                            .open(Types.variablesIn(condition.range().owner()))
                            .forEachOrdered(open::add);
                    if (condition.mustExist()) {
                        determined.add(condition.range().pattern());
                    }
                });
        if (rule.declaration().addsMemberOrInterface()) {
            determined.open(Types.variablesIn(rule.declaration().signature())).forEachOrdered(open::add);
        }
        return open;
    }

    /** The block's range and those of its {@code some} conditions. */
    public static List<Range> existing(Block block) {
        return Stream.concat(
                        Stream.ofNullable(block.range()),
                        block.conditions().stream().filter(Condition::mustExist).map(Condition::range))
                .toList();
    }

    public void add(Pattern pattern) {
        add(Types.variablesIn(pattern.signature()));
        if (pattern.name().isVariable()) {
            names.add(pattern.name().base());
        }
    }

    private void add(Set<TypeVar> variables) {
        for (TypeVar variable : variables) {
            if (variable.isPatternVariable() && types.add(variable)) {
                add(variable.fixedByBounds());
            }
        }
    }

    public Set<TypeVar> types() {
        return Collections.unmodifiableSet(types);
    }

    public boolean has(Name name) {
        return !name.isVariable() || names.contains(name.base());
    }

    public Optional<TypeVar> firstOpen(Set<TypeVar> variables) {
        return open(variables).findFirst();
    }

    private Stream<TypeVar> open(Set<TypeVar> variables) {
        return variables.stream().filter(variable -> variable.isPatternVariable() && !types.contains(variable));
    }
}
