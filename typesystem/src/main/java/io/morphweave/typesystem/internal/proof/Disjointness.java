package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.internal.aspect.Declaration;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.TypeVar;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Claim;
import io.morphweave.typesystem.internal.proof.scenario.Determined;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.scenario.Search;
import io.morphweave.typesystem.internal.proof.scenario.Witness;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows that no class gets two members of one identity (Kusano and Kamada, section 4.1, figure 6). */
final class Disjointness {
    private final Universe universe;
    private final Variables variables;

    Disjointness(Universe universe, Variables variables) {
        this.universe = universe;
        this.variables = variables;
    }

    /** A class that both instances give the same member, if there can be one. */
    Stream<Witness> refute(Instance first, Instance second) {
        boolean isOneRule = first.rule().isSame(second.rule());
        if (isOneRule && first.member() == null) {
            return Stream.empty();
        }
        Search search = new Search(universe, variables, first, second);
        return search.sameName()
                .flatMap(scenario -> scenario.refine(sameTarget(scenario.solution(), first, second)))
                .flatMap(search::meetBounds)
                .flatMap(scenario -> search.chooseMembers(scenario, first))
                .flatMap(scenario -> search.chooseMembers(scenario, second))
                .flatMap(search::sameParameters)
                .flatMap(search::possible)
                .filter(scenario -> !isOneRule || !isOneMatch(scenario, first, second))
                .map(scenario ->
                        new Witness(Witness.Relation.SAME_CLASS, first, second, scenario, Witness.Flaw.DUPLICATE));
    }

    /** One class gives one rule's variables one value, even those that stand under a wildcard. */
    private static @Nullable Solution sameTarget(Solution known, Instance first, Instance second) {
        Solution solution = Unifier.exact(known, first.target(), second.target());
        if (solution == null || !first.rule().isSame(second.rule())) {
            return solution;
        }
        Set<TypeVar> ofTarget = new Determined(first.rule().declaration().target()).types();
        return Unifier.exact(
                solution,
                ofTarget.stream().<Type>map(first.variables()::get).toList(),
                ofTarget.stream().<Type>map(second.variables()::get).toList());
    }

    /** Whether two matches of a rule are really one, or are overloads, which may share a field's name. */
    private static boolean isOneMatch(Scenario scenario, Instance first, Instance second) {
        Claim a = Objects.requireNonNull(first.member());
        Claim b = Objects.requireNonNull(second.member());
        if (first.rule().declaration().kind() == Declaration.Kind.ADD_FIELD) {
            return Unifier.isSameName(
                    scenario.solution().resolve(a.pattern().name()),
                    scenario.solution().resolve(b.pattern().name()));
        }
        return scenario.isOneMember(a, b);
    }
}
