package io.morphweave.it.guarantee.reach;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.Bench;
import io.morphweave.it.guarantee.Compiled;
import io.morphweave.it.guarantee.Dice;
import io.morphweave.it.guarantee.Seeded;
import io.morphweave.it.guarantee.Weave;
import io.morphweave.it.guarantee.oracle.Broken;
import io.morphweave.it.guarantee.programs.Program;
import io.morphweave.it.guarantee.programs.Programs;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.it.guarantee.transparency.Callers;
import io.morphweave.typesystem.internal.proof.Obligation;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AfterProperty;

/** An accepted {@code add X implements I} breaks no program, and each method of I can be called on each X. */
class InterfacesTest {
    private static final int ASPECTS_PER_PROGRAM = 10;
    private static final int SEARCH_LIMIT = 300;

    private final Bench bench = new Bench(Vocabulary.classes());
    private final Map<String, Integer> counts = new TreeMap<>();
    private boolean isComplete;

    @Property(tries = 2)
    @AddLifecycleHook(Seeded.class)
    void anAcceptedInterfaceIsImplemented(@ForAll(supplier = Seeded.class) long seed) throws ClassNotFoundException {
        isComplete = false;
        Program program = Callers.addTo(Programs.generate(seed));
        List<Model> models = Model.in(program);
        for (int i = 0; i < ASPECTS_PER_PROGRAM; i++) {
            Implementers.Drawn drawn = Implementers.generate(seed + i, models);
            try {
                judge(drawn, program, new Dice(~(seed + i)), EnumSet.allOf(Obligation.class));
            } catch (Broken | ReflectiveOperationException | RuntimeException | LinkageError e) {
                throw new AssertionError(e + "\n" + drawn.source() + "\n" + program, e);
            }
        }
        isComplete = true;
    }

    @Example
    void anUnprovedInterfaceIsNoticed() throws ReflectiveOperationException {
        Program program = Programs.generate(1);
        List<Model> models = Model.in(program);
        // Each search starts at a seed that is known to fail, and goes on if the generator has changed.
        Map<Obligation, Integer> firstSeeds = Map.of(Obligation.POSSIBLE_TARGET, 10, Obligation.INTERFACE_COVERAGE, 8);
        firstSeeds.forEach((off, first) -> assertThat(IntStream.range(first, first + SEARCH_LIMIT)
                        .anyMatch(seed -> breaksWithout(off, seed, program, models)))
                .as("without %s, some aspect breaks the program", off)
                .isTrue());
    }

    private boolean breaksWithout(Obligation off, int seed, Program program, List<Model> models) {
        Implementers.Drawn drawn = Implementers.generate(seed, models);
        try {
            if (!bench.compile(drawn.source()).isAccepted()) {
                judge(drawn, program, new Dice(seed), EnumSet.complementOf(EnumSet.of(off)));
            }
            return false;
        } catch (Broken e) {
            System.out.println("without " + off + ", seed " + seed + ": " + e.getMessage());
            return true;
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(drawn.source(), e);
        }
    }

    private void judge(Implementers.Drawn drawn, Program program, Dice dice, Set<Obligation> obligations)
            throws ReflectiveOperationException {
        Compiled aspects = bench.compile(drawn.source(), obligations);
        if (!aspects.isAccepted()) {
            count("rejected", 1);
            return;
        }
        count("accepted", 1);
        Set<String> excluded = dice.percent(30)
                ? Set.of(dice.pick(List.copyOf(program.classes().keySet())))
                : Set.of();
        Weave weave = aspects.weave(program.classes(), excluded);
        if (!weave.errors().isEmpty()) {
            for (String error : weave.errors()) {
                if (!error.contains("[override-conflict]") && !(error.contains("[not-woven]") && !excluded.isEmpty())) {
                    throw new Broken(error);
                }
            }
            count("refused by the weave", 1);
            return;
        }
        try {
            Dispatch dispatch = new Dispatch(program, weave);
            dispatch.requireAdded(aspects, excluded);
            dispatch.requireUnchanged();
            for (Api api : drawn.methods()) {
                count(api.isPrefixed() ? "calls with a prefix" : "calls without", dispatch.call(api));
            }
        } catch (Broken | LinkageError e) {
            throw new Broken("with " + excluded + " left out", e);
        }
    }

    private void count(String what, int more) {
        counts.merge(what, more, Integer::sum);
    }

    @AfterProperty
    void theRunWasNotEmpty() {
        bench.close();
        if (isComplete) {
            System.out.println("interfaces: " + counts);
            int accepted = counts.get("accepted");
            assertThat(counts.get("rejected")).isBetween(1, accepted);
            assertThat(counts.getOrDefault("refused by the weave", 0)).isLessThan(accepted / 3);
            assertThat(counts.get("calls with a prefix")).isGreaterThan(accepted);
            assertThat(counts.get("calls without")).isGreaterThan(accepted / 4);
        }
    }
}
