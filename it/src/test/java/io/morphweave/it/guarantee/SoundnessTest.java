package io.morphweave.it.guarantee;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.aspects.Aspects;
import io.morphweave.it.guarantee.oracle.Broken;
import io.morphweave.it.guarantee.oracle.Oracle;
import io.morphweave.it.guarantee.oracle.Startup;
import io.morphweave.it.guarantee.programs.Programs;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.typesystem.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Whenever {@code check} accepts an aspect, weaving it into a correct program gives a correct program. A run goes on
 * after a failure, and prints for each the value of {@code -Dguarantee.replay} that runs that pair alone.
 */
class SoundnessTest {
    private static final int PAIRS = Integer.getInteger("guarantee.pairs", 150);
    /** An aspect costs as much to compile as a dozen pairs do to judge, so a long run gets more out of each. */
    private static final int PROGRAMS_PER_ASPECT = PAIRS < 2500 ? 10 : 25;

    private static final int PAIRS_PER_PROGRAM = 50;
    private static final int PAIRS_PER_REPORT = 5000;
    private static final Map<String, String> FEATURES = Map.of(
            "once", "once(",
            "dyn", "dyn ",
            "contracts", " it | ",
            "$org", "$org",
            "implements", " implements ",
            "switchable", "switchable ");

    private final Bench bench = new Bench(Vocabulary.classes());
    private final SplittableRandom random = new SplittableRandom(Long.getLong("guarantee.seed", 1));
    private final List<Startup> programs = new ArrayList<>();
    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> failures = new ArrayList<>();

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void anAcceptedAspectWeavesIntoEveryProgram() throws ReflectiveOperationException {
        String replay = System.getProperty("guarantee.replay");
        if (replay != null) {
            replay(replay.split(":"));
            return;
        }
        while (count("pairs") < PAIRS) {
            assertThat(count("aspects generated")).isLessThan(100 + 10 * count("aspects accepted"));
            long seed = random.nextLong(Long.MAX_VALUE);
            Optional<Compiled> aspects = accepted(seed);
            if (aspects.isPresent()) {
                weaveIntoPrograms(seed, aspects.get());
            }
        }
        counts.forEach((what, count) -> System.out.printf("soundness: %,11d %s%n", count, what));
        assertThat(failures).as("%d failures", failures.size()).isEmpty();
        requireSubstance();
    }

    private void replay(String[] seeds) throws ReflectiveOperationException {
        String source = Aspects.generateWithExtras(Long.parseLong(seeds[0]));
        System.out.println(source);
        Compiled aspects = bench.compile(source);
        assertThat(aspects.diagnostics()).noneMatch(Diagnostic::isError);
        if (seeds.length > 1) {
            Startup startup = new Startup(Programs.generateWithInitialisers(Long.parseLong(seeds[1])));
            System.out.println(startup.program());
            Oracle.judge(aspects, startup);
        }
    }

    private Optional<Compiled> accepted(long seed) {
        add("aspects generated", 1);
        Compiled aspects;
        try {
            aspects = bench.compile(Aspects.generateWithExtras(seed));
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            report(String.valueOf(seed), e);
            return Optional.empty();
        }
        Optional<Diagnostic> error =
                aspects.diagnostics().stream().filter(Diagnostic::isError).findFirst();
        if (error.isPresent()) {
            add("aspects rejected: " + error.get().code().label(), 1);
            return Optional.empty();
        }
        add("aspects accepted", 1);
        FEATURES.forEach((feature, text) ->
                add("aspects accepted with " + feature, aspects.source().contains(text) ? 1 : 0));
        return Optional.of(aspects);
    }

    private void weaveIntoPrograms(long seed, Compiled aspects) throws ReflectiveOperationException {
        // A program costs more to compile than to weave, so aspects share it until it is the oldest.
        while (count("programs") < PROGRAMS_PER_ASPECT + count("pairs") / PAIRS_PER_PROGRAM) {
            try {
                programs.add(new Startup(Programs.generateWithInitialisers(random.nextLong(Long.MAX_VALUE))));
                add("programs", 1);
            } catch (AssertionError failsUnwoven) {
                System.out.println("soundness: a program is left out: "
                        + failsUnwoven.getMessage().lines().findFirst().orElse(""));
                add("programs left out", 1);
                assertThat(count("programs left out")).isLessThan(3 + count("programs") / 10);
            }
        }
        programs.subList(0, programs.size() - PROGRAMS_PER_ASPECT).clear();
        for (Startup startup : programs) {
            add("pairs", 1);
            try {
                Oracle.judge(aspects, startup).forEach(this::add);
            } catch (ReflectiveOperationException
                    | RuntimeException
                    | AssertionError
                    | LinkageError
                    | StackOverflowError e) {
                report(seed + ":" + startup.program().seed(), e);
            }
        }
        if (count("pairs") % PAIRS_PER_REPORT == 0) {
            System.out.printf("soundness: %,d pairs so far, %d failures%n", count("pairs"), failures.size());
        }
    }

    private void report(String replay, Throwable thrown) {
        String what = thrown instanceof Broken
                ? thrown.getMessage()
                : thrown + " at " + Stream.of(thrown.getStackTrace()).limit(3).toList();
        String failure = "pair %d, -Dguarantee.replay=%s: %s".formatted(count("pairs"), replay, what);
        System.out.println("soundness: FAILED " + failure);
        failures.add(failure);
    }

    /** A run can't pass by being empty. */
    private void requireSubstance() {
        int pairs = count("pairs");
        int generated = count("aspects generated");
        int accepted = count("aspects accepted");
        assertThat(accepted).as("accepted aspects").isBetween(generated / 4, generated * 9 / 10);
        Map<String, Integer> floors = new TreeMap<>(Map.of(
                "pairs that the weave changed",
                pairs / 2,
                "calls of added methods",
                3 * pairs,
                "calls that ran another class's method",
                pairs,
                "methods advised",
                pairs,
                "initialisations compared",
                pairs,
                "lambdas deserialised",
                pairs / 10));
        FEATURES.keySet().forEach(feature -> floors.put("aspects accepted with " + feature, accepted / 10));
        List.of("after", "call", "get", "set", "loop").forEach(kind -> floors.put("runs of " + kind, pairs / 10));
        floors.forEach((what, floor) -> assertThat(count(what)).as(what).isGreaterThan(floor));
    }

    private void add(String what, int count) {
        counts.merge(what, count, Integer::sum);
    }

    private int count(String what) {
        return counts.getOrDefault(what, 0);
    }
}
