package io.morphweave.typesystem.internal.proof.solve;

import io.morphweave.typesystem.internal.aspect.Pattern;
import io.morphweave.typesystem.internal.aspect.Range;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Substitution;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A solution whose open variables stand for unknown types, each carrying all that is known of it as
 * its bounds. What holds of these holds in every program that the solution describes.
 */
public final class Frozen {
    private final Universe universe;
    private final Solution solution;
    private final Map<TypeVar, TypeVar> rigid = new HashMap<>();
    private final Substitution freezing = new Substitution(variable -> rigid.computeIfAbsent(variable, this::freeze));

    public Frozen(Universe universe, Solution solution) {
        this.universe = universe;
        this.solution = solution;
    }

    public Type apply(Type type) {
        return freezing.apply(solution.resolve(type));
    }

    public Signature apply(Signature signature) {
        return freezing.apply(solution.resolve(signature));
    }

    public Range apply(Range range) {
        Pattern pattern = range.pattern();
        return new Range(
                pattern.with(solution.resolve(pattern.name()), apply(pattern.signature())), apply(range.owner()));
    }

    /** Whether a method that returns {@code sub} may override one that returns {@code sup}. */
    public boolean isResultFor(Type sub, Type sup) {
        Type a = apply(sub);
        Type b = apply(sup);
        return a.equals(b) || (!solution.mayBePrimitive(a) && !solution.mayBePrimitive(b) && universe.isSubtype(a, b));
    }

    /** Whether the throws clause allows the exception, or each that the pack may hold. */
    public boolean allows(List<Type> clause, Type exception) {
        return allows(freezing.spread(solution.resolve(clause)), apply(exception), new HashSet<>());
    }

    private boolean allows(List<Type> clause, Type exception, Set<Type> assumed) {
        if (!universe.isChecked(exception)
                || clause.stream().anyMatch(allowed -> universe.isSubtype(exception, allowed))) {
            return true;
        }
        if (!assumed.add(exception)) {
            return false;
        }
        boolean follows = solution.clauses().stream()
                .anyMatch(fact -> solution.resolve(fact.narrow()).contains(exception)
                        && fact.wide().stream().allMatch(wider -> allows(clause, apply(wider), assumed)));
        assumed.remove(exception);
        return follows;
    }

    private TypeVar freeze(TypeVar variable) {
        boolean isReference = variable.kind() == TypeVar.Kind.ANY && !solution.mayBePrimitive(variable);
        return new TypeVar(
                variable.owner(),
                variable.name(),
                isReference ? TypeVar.Kind.REFERENCE : variable.kind(),
                variable.annotations(),
                () -> boundsOf(variable));
    }

    // Facts may run in a circle, which bounds must not.
    private List<Type> boundsOf(TypeVar variable) {
        return solution.upperBounds(variable).stream()
                .filter(bound -> !(bound instanceof TypeVar)
                        || !solution.upperBounds(bound).contains(variable))
                .map(freezing::apply)
                .toList();
    }
}
