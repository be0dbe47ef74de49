package io.morphweave.typesystem.internal.proof;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Rule;
import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Instance;
import io.morphweave.typesystem.internal.proof.solve.Variables;
import java.util.List;
import java.util.Optional;

/** Shows that no class gets two overloads which both override one method through its {@code dyn} parameters. */
final class OpenAmbiguity {
    private final Universe universe;
    private final Variables variables;

    OpenAmbiguity(Universe universe, Variables variables) {
        this.universe = universe;
        this.variables = variables;
    }

    /** The error, if {@code latest} is among three of the rules that leave a call undecided. */
    Optional<Diagnostic> check(List<Rule> rules, Rule latest) {
        if (rules.stream().noneMatch(OpenOverrides::takesDyn)) {
            return Optional.empty();
        }
        for (Rule upper : rules) {
            List<Rule> lowers = rules.stream()
                    .filter(lower -> overridesOpenly(lower, upper))
                    .toList();
            for (int i = 0; i < lowers.size(); i++) {
                Rule second = lowers.get(i);
                for (Rule first :
                        upper.isSame(latest) || second.isSame(latest) ? lowers.subList(0, i + 1) : List.<Rule>of()) {
                    if (canMeet(first, second, upper)) {
                        return Optional.of(describe(first, second, upper, latest));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean overridesOpenly(Rule lower, Rule upper) {
        return lower.declaration().is(Flags.PRIVATE) == upper.declaration().is(Flags.PRIVATE)
                && OpenOverrides.areOpen(universe, lower, upper)
                && new OverrideSafety(universe, variables)
                        .overrides(opened(upper), opened(lower))
                        .findAny()
                        .isPresent();
    }

    /** Whether one class can get both under one name, whatever their parameters are. */
    private boolean canMeet(Rule first, Rule second, Rule upper) {
        if (first.isSame(second) && !OpenOverrides.takesDyn(upper)) {
            return false;
        }
        return new Disjointness(universe, variables)
                .refute(
                        Instance.of(first, variables).taking(List.of()),
                        Instance.of(second, variables).taking(List.of()))
                .findAny()
                .isPresent();
    }

    private Instance opened(Rule rule) {
        return OpenParameters.of(Instance.of(rule, variables), variables);
    }

    private static Diagnostic describe(Rule first, Rule second, Rule upper, Rule latest) {
        String both = first.isSame(second)
                ? "two matches of " + Conflicts.header(first)
                : Conflicts.header(first) + " and " + Conflicts.header(second);
        return Diagnostic.error(
                        Code.OVERRIDE_CONFLICT,
                        latest.declaration().position(),
                        both + " can both override " + Conflicts.header(upper)
                                + " in one class, so a call of it would have two bodies")
                .withFix("override it with its own parameter types, or give the overloads different names");
    }
}
