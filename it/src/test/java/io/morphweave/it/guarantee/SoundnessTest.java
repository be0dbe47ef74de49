package io.morphweave.it.guarantee;

import static org.assertj.core.api.Assertions.assertThat;

import io.morphweave.it.guarantee.aspects.Aspects;
import io.morphweave.it.guarantee.oracle.Oracle;
import io.morphweave.it.guarantee.oracle.Startup;
import io.morphweave.it.guarantee.programs.Programs;
import io.morphweave.it.guarantee.programs.Vocabulary;
import io.morphweave.typesystem.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/**
 * Whenever {@code check} accepts an aspect, weaving it into a correct program gives a correct program. A run goes on
 * after a failure, and prints for each the value of {@code -Dguarantee.replay} that runs that pair alone.
 */
class SoundnessTest {
    private static final int PAIRS = Integer.getInteger("guarantee.pairs", 150);
    /** An aspect costs as much to compile as a dozen pairs do to judge, so a long run gets more out of each. */
    private static final int PROGRAMS_PER_ASPECT = PAIRS < 2500 ? 10 : 25;

    private static final int PAIRS_PER_SHARD = 5000;
    private static final int THREADS =
            Integer.getInteger("guarantee.threads", Runtime.getRuntime().availableProcessors());

    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> failures = new ArrayList<>();

    @Test
    void anAcceptedAspectWeavesIntoEveryProgram() throws Exception {
        String replay = System.getProperty("guarantee.replay");
        if (replay != null) {
            replay(replay.split(":"));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<Shard> done :
                    shards().stream().map(shard -> pool.submit(shard::run)).toList()) {
                done.get().counts().forEach((what, count) -> counts.merge(what, count, Integer::sum));
                failures.addAll(done.get().failures());
                System.out.printf("soundness: %,d pairs so far, %d failures%n", count("pairs"), failures.size());
            }
        } finally {
            pool.shutdownNow();
        }
        counts.forEach((what, count) -> System.out.printf("soundness: %,11d %s%n", count, what));
        assertThat(failures).as("%d failures", failures.size()).isEmpty();
        requireSubstance();
    }

    /** They follow from the seed and the length alone, whatever the number of threads. */
    private static List<Shard> shards() {
        SplittableRandom random = new SplittableRandom(Long.getLong("guarantee.seed", 1));
        List<Shard> shards = new ArrayList<>();
        for (int first = 0; first < PAIRS; first += PAIRS_PER_SHARD) {
            int pairs = Math.min(PAIRS_PER_SHARD, PAIRS - first);
            shards.add(new Shard(first, pairs, PROGRAMS_PER_ASPECT, first + pairs < PAIRS ? random.split() : random));
        }
        return shards;
    }

    private static void replay(String[] seeds) throws ReflectiveOperationException {
        String source = Aspects.generateWithExtras(Long.parseLong(seeds[0]));
        System.out.println(source);
        Compiled aspects;
        try (Bench bench = new Bench(Vocabulary.classes())) {
            aspects = bench.compile(source);
        }
        assertThat(aspects.diagnostics()).noneMatch(Diagnostic::isError);
        if (seeds.length > 1) {
            Startup startup = new Startup(Programs.generateWithInitialisers(Long.parseLong(seeds[1])));
            System.out.println(startup.program());
            Oracle.judge(aspects, startup);
        }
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
        Shard.FEATURES.keySet().forEach(feature -> floors.put("aspects accepted with " + feature, accepted / 10));
        List.of("after", "call", "get", "set", "loop").forEach(kind -> floors.put("runs of " + kind, pairs / 10));
        floors.forEach((what, floor) -> assertThat(count(what)).as(what).isGreaterThan(floor));
    }

    private int count(String what) {
        return counts.getOrDefault(what, 0);
    }
}
