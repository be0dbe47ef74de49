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

/** A part of a run of {@link SoundnessTest}. It shares nothing with the others, so any thread may run it. */
final class Shard {
    static final Map<String, String> FEATURES = Map.of(
            "once", "once(",
            "dyn", "dyn ",
            "contracts", " it | ",
            "$org", "$org",
            "implements", " implements ",
            "switchable", "switchable ");

    private static final int PAIRS_PER_PROGRAM = 50;

    private final int first;
    private final int pairs;
    private final int programsPerAspect;
    private final SplittableRandom random;
    private final List<Startup> programs = new ArrayList<>();
    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> failures = new ArrayList<>();

    /** @param first the number of pairs in the shards before this one */
    Shard(int first, int pairs, int programsPerAspect, SplittableRandom random) {
        this.first = first;
        this.pairs = pairs;
        this.programsPerAspect = programsPerAspect;
        this.random = random;
    }

    Map<String, Integer> counts() {
        return counts;
    }

    List<String> failures() {
        return failures;
    }

    Shard run() throws ReflectiveOperationException {
        try (Bench bench = new Bench(Vocabulary.classes())) {
            while (count("pairs") < pairs) {
                assertThat(count("aspects generated")).isLessThan(100 + 10 * count("aspects accepted"));
                long seed = random.nextLong(Long.MAX_VALUE);
                Optional<Compiled> aspects = accepted(bench, seed);
                if (aspects.isPresent()) {
                    weaveIntoPrograms(seed, aspects.get());
                }
            }
        }
        programs.clear();
        return this;
    }

    private Optional<Compiled> accepted(Bench bench, long seed) {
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
        while (count("programs") < programsPerAspect + count("pairs") / PAIRS_PER_PROGRAM) {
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
        programs.subList(0, programs.size() - programsPerAspect).clear();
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
    }

    private void report(String replay, Throwable thrown) {
        String what = thrown instanceof Broken
                ? thrown.getMessage()
                : thrown + " at " + Stream.of(thrown.getStackTrace()).limit(3).toList();
        String failure = "pair %d, -Dguarantee.replay=%s: %s".formatted(first + count("pairs"), replay, what);
        System.out.println("soundness: FAILED " + failure);
        failures.add(failure);
    }

    private void add(String what, int count) {
        counts.merge(what, count, Integer::sum);
    }

    private int count(String what) {
        return counts.getOrDefault(what, 0);
    }
}
