package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.model.Overriding;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.plan.Additions;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.scenario.Search;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows an add that names its target in its signature, by a class and its subclass. */
final class ChangingSignature {
    private ChangingSignature() {}

    static Stream<Finder.Lead<String>> leads(Universe universe, Rule rule) {
        Variables variables = new Variables(universe);
        Instance upper = Instance.of(rule, variables);
        Instance lower = Instance.of(rule, variables);
        Search search = new Search(universe, variables, upper, lower);
        return search.sameName()
                .map(scenario -> scenario.with(scenario.solution().withSubtype(lower.target(), upper.target())))
                .flatMap(search::meetBounds)
                .map(scenario -> new Finder.Lead<>(scenario, List.of(), (sketch, trial) -> judge(trial, rule)));
    }

    private static Optional<String> judge(Trial trial, Rule rule) {
        for (ClassType type : trial.types(rule)) {
            for (Additions.Addition above : trial.inherited(rule, type)) {
                for (Additions.Addition own : trial.additions().of(rule, type)) {
                    if (own.isNamesakeOf(above)
                            && haveOneOrigin(own, above)
                            && !Wording.header(own).equals(Wording.header(above))) {
                        return Optional.of(
                                "would give " + above.holder() + " " + Wording.header(above) + "\nbut its subtype "
                                        + type + " " + Wording.header(own) + ": its signature changes with the class");
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean haveOneOrigin(Additions.Addition own, Additions.Addition above) {
        Member member = own.match().member();
        Member other = above.match().member();
        return member == null || other == null || Overriding.hasSameIdentity(member, other);
    }
}
