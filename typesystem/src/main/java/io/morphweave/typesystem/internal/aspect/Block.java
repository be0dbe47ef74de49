package io.morphweave.typesystem.internal.aspect;

import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Declarations under one {@code for}, or one that stands alone. Advice that stands alone has the
 * range that its header spells out; an add or {@code after} that stands alone has none.
 */
public record Block(
        List<TypeVar> variables, @Nullable Range range, List<Condition> conditions, List<Declaration> declarations) {

    /** The conditions that say what their patterns say. A {@code no} says less if it holds another variable's bound. */
    public List<Condition> reliableConditions() {
        return conditions.stream()
                .filter(condition -> condition.mustExist()
                        || Types.variablesIn(condition.range().pattern().signature()).stream()
                                .noneMatch(this::isOpenBound))
                .toList();
    }

    /** The range, as a condition that must hold, and then the conditions. */
    public List<Condition> demands() {
        List<Condition> all = new ArrayList<>(conditions);
        if (range != null) {
            all.add(0, new Condition(true, range));
        }
        return all;
    }

    private boolean isOpenBound(TypeVar bound) {
        return variables.stream()
                .anyMatch(variable -> Types.variablesIn(variable.bounds()).contains(bound)
                        && !variable.equals(bound)
                        && !variable.fixedByBounds().contains(bound));
    }
}
