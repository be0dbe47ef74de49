package io.morphweave.typesystem.internal.counterexample.sketch;

import io.morphweave.typesystem.internal.aspect.Name;
import io.morphweave.typesystem.internal.counterexample.program.Program;
import io.morphweave.typesystem.internal.model.ClassDef;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.model.Signature;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Claim;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import io.morphweave.typesystem.internal.proof.solve.Solution;
import io.morphweave.typesystem.internal.proof.solve.Unifier;
import java.util.List;
import java.util.stream.Stream;

/** One program that may fit a scenario. It is a guess: whoever shows it must first confirm it. */
public final class Sketch {
    private final Grounding grounding;
    private final NewMembers members;
    private final Program program;

    private Sketch(Universe universe, String home, Scenario scenario, List<Type> shown, Choices choices) {
        NewClasses classes = new NewClasses(universe, home, choices);
        Roles roles = new Roles(scenario, shown);
        this.grounding = new Grounding(scenario.solution(), roles, classes, choices);
        this.members = new NewMembers(scenario, grounding, classes, choices);
        roles.owners().forEach(grounding::of);
        scenario.claims().forEach(claim -> grounding.of(claim.parameters()));
        grounding.of(shown);
        members.declareAll();
        this.program = choices.pick(GenericVariants.of(classes.program()));
    }

    /**
     * A program in the package {@code start}, unless it needs a class that only another package can see.
     *
     * @param shown the types that the example is about
     */
    public static Sketch of(Universe universe, String start, Scenario scenario, List<Type> shown, Choices choices) {
        Scenario plain = withPlainOverrides(scenario);
        Sketch sketch = new Sketch(universe, start, plain, shown, choices);
        return sketch.program.mentioned().stream()
                .flatMap(name -> Stream.ofNullable(sketch.program.find(name) == null ? universe.find(name) : null))
                .filter(definition -> !definition.is(Flags.PUBLIC))
                .map(definition -> ClassDef.packageOf(definition.name()))
                .filter(home -> !home.isEmpty() && !home.startsWith("java/"))
                .findFirst()
                .map(home -> new Sketch(universe, home, plain, shown, choices.rewound()))
                .orElse(sketch);
    }

    public Program program() {
        return program;
    }

    /** What a type of the scenario is in this program. */
    public Type typeOf(Type type) {
        return grounding.of(type);
    }

    public String nameOf(Name name) {
        return members.name(name);
    }

    /** An override may take the erasures of the inherited parameters, but seldom needs to. */
    private static Scenario withPlainOverrides(Scenario scenario) {
        Solution solution = scenario.solution();
        for (Claim claim : scenario.claims()) {
            Signature inherited = claim.overridden();
            Solution same = inherited == null || !inherited.typeParameters().isEmpty()
                    ? null
                    : Unifier.exact(
                            solution, solution.resolve(claim.parameters()), solution.resolve(inherited.parameters()));
            solution = same == null ? solution : same;
        }
        return scenario.with(solution);
    }
}
