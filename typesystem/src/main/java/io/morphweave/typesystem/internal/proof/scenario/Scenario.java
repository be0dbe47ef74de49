package io.morphweave.typesystem.internal.proof.scenario;

import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A family of programs: all that have these classes and members, and lack the absent ones.
 *
 * @param classes the types that stand for the classes which receive members
 */
public record Scenario(Solution solution, List<Type> classes, List<Claim> claims, List<Absence> absent) {
    /** The programs in which each of the instances is a match. */
    public static Scenario of(Instance first, Instance second) {
        return new Scenario(
                Solution.EMPTY,
                List.of(first.target(), second.target()),
                join(first.existing(), second.existing()),
                join(first.absent(), second.absent()));
    }

    public Scenario with(Solution refined) {
        return new Scenario(refined, classes, claims, absent);
    }

    public Scenario with(Claim claim) {
        return new Scenario(solution, classes, join(claims, List.of(claim)), absent);
    }

    public Scenario withClass(Type type) {
        return new Scenario(solution, join(classes, List.of(type)), claims, absent);
    }

    /** This scenario under the solution, or none if there is no solution. */
    public Stream<Scenario> refine(@Nullable Solution refined) {
        return refined == null ? Stream.empty() : Stream.of(with(refined));
    }

    public boolean isOneMember(Claim first, Claim second) {
        return first.isSame(second, solution);
    }

    /** The claim with all that other claims say of the same member's modifiers and annotations. */
    public Claim allOf(Claim claim) {
        Claim all = claim;
        for (Claim other : claims) {
            all = isOneMember(claim, other) ? all.and(other) : all;
        }
        return all;
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
