package io.morphweave.typesystem.internal.plan;

import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import java.util.ArrayList;
import java.util.List;

/** Tells which of a receiver's added methods have given way to one whose parameters differ by {@code dyn}. */
final class OpenlyOverridden {
    private record Seen(Rule rule, Type holder, List<Type> parameters) {}

    private final Universe universe;
    private final List<Seen> seen = new ArrayList<>();

    OpenlyOverridden(Universe universe) {
        this.universe = universe;
    }

    /** Takes the methods in turn, those of a type before those of its supertypes. */
    boolean includes(Rule rule, Type holder, Candidate candidate) {
        List<Type> parameters = candidate.signature().parameters();
        boolean isOverridden = seen.stream()
                .anyMatch(nearer -> !nearer.holder().equals(holder)
                        && OpenOverrides.areOpen(universe, nearer.rule(), rule)
                        && universe.isSubtype(nearer.holder(), holder instanceof ClassType type ? type.raw() : holder)
                        && OpenOverrides.agree(nearer.parameters(), parameters));
        seen.add(new Seen(rule, holder, parameters));
        return isOverridden;
    }
}
