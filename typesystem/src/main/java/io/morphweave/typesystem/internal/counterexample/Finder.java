package io.morphweave.typesystem.internal.counterexample;

import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.counterexample.program.JavaSource;
import io.morphweave.typesystem.internal.counterexample.program.Legality;
import io.morphweave.typesystem.internal.counterexample.program.Program;
import io.morphweave.typesystem.internal.counterexample.program.Shrinker;
import io.morphweave.typesystem.internal.counterexample.program.World;
import io.morphweave.typesystem.internal.counterexample.sketch.Choices;
import io.morphweave.typesystem.internal.counterexample.sketch.Sketch;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Type;
import io.morphweave.typesystem.internal.model.Universe;
import io.morphweave.typesystem.internal.proof.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sketches programs for a scenario until one is legal Java and shows the fault, then shrinks that one. */
final class Finder {
    // Counts, not times, so that a report is the same on every machine.
    private static final int MOST_SCENARIOS = 12;
    private static final int FEW_ATTEMPTS = 25;
    private static final int MANY_ATTEMPTS = 250;

    /** A program's source and what a judge found in it. */
    record Found<T>(List<String> source, T finding) {}

    /**
     * A family of programs to look in.
     *
     * @param shown the types that the example is about
     * @param judge finds the fault in a program, if it is there
     */
    record Lead<T>(Scenario scenario, List<Type> shown, BiFunction<Sketch, Trial, Optional<T>> judge) {}

    private final Universe universe;
    private final List<Aspect> aspects;
    private final String home;

    /** @param home the package of the programs, as the start of an internal name */
    Finder(Universe universe, List<Aspect> aspects, String home) {
        this.home = home;
        this.universe = universe;
        this.aspects = aspects;
    }

    /** Looks briefly at each lead, and then at length at the first. */
    <T> Optional<Found<T>> find(Stream<Lead<T>> leads) {
        List<Lead<T>> seen = new ArrayList<>();
        return leads.limit(MOST_SCENARIOS)
                .flatMap(lead -> {
                    seen.add(lead);
                    return follow(lead, FEW_ATTEMPTS).stream();
                })
                .findFirst()
                .or(() -> seen.stream().findFirst().flatMap(lead -> follow(lead, MANY_ATTEMPTS)));
    }

    private <T> Optional<Found<T>> follow(Lead<T> lead, int attempts) {
        return Choices.explore(attempts, choices -> {
            Sketch sketch = Sketch.of(universe, home, lead.scenario(), lead.shown(), choices);
            List<ClassType> subjects = lead.scenario().classes().stream()
                    .map(sketch::typeOf)
                    .filter(ClassType.class::isInstance)
                    .map(ClassType.class::cast)
                    .toList();
            Function<Program, Optional<T>> judge = program -> {
                World world = World.of(program, universe);
                return Legality.holds(world)
                        ? lead.judge().apply(sketch, new Trial(world, aspects, subjects))
                        : Optional.empty();
            };
            return judge.apply(sketch.program()).map(unused -> {
                Program smallest = Shrinker.shrink(
                        sketch.program(), program -> judge.apply(program).isPresent());
                return new Found<>(
                        sourceOf(smallest, subjects), judge.apply(smallest).orElseThrow());
            });
        });
    }

    private List<String> sourceOf(Program program, List<ClassType> subjects) {
        if (!program.classes().isEmpty()) {
            return JavaSource.linesOf(World.of(program, universe));
        }
        String existing = subjects.stream()
                .filter(type -> universe.find(type.name()) != null)
                .map(type -> type.raw().toString())
                .distinct()
                .collect(Collectors.joining(" and "));
        return List.of("// no new class is needed" + (existing.isEmpty() ? "" : ", only " + existing));
    }
}
