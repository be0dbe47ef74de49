package io.morphweave.it.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.morphweave.it.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever a source holds, the front end answers with diagnostics in the user's words. {@code -Dfuzz.mutants=N} tries
 * more mutants, and {@code -Dfuzz.seed=S} starts at another; a failure names its seed and keeps its file.
 */
class FuzzTest {
    private static final int MUTANTS = Integer.getInteger("fuzz.mutants", 200);
    private static final long FIRST_SEED = Long.getLong("fuzz.seed", 0);
    private static final Duration HANG = Duration.ofMinutes(2);

    private final Map<String, Integer> kinds = new TreeMap<>();

    @Test
    void everyMutantGetsDiagnostics(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path work) throws IOException {
        List<Specimen> specimens = Specimen.all();
        List<String> faults = new ArrayList<>();
        for (long seed = FIRST_SEED; seed < FIRST_SEED + MUTANTS; seed++) {
            // The first values of Random hardly differ between neighbouring seeds.
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Specimen specimen = specimens.get(random.nextInt(specimens.size()));
            Path mutant = Files.createDirectory(work.resolve("seed" + seed))
                    .resolve(specimen.file().getFileName());
            Files.writeString(mutant, new Mutator(random, specimen, specimens).mutant());
            List<Path> sources = Stream.concat(Stream.of(mutant), specimen.companions().stream())
                    .toList();
            for (String fault : assertTimeoutPreemptively(HANG, () -> faultsOn(sources), mutant::toString)) {
                faults.add(mutant + ", from " + Tools.PROJECT.relativize(specimen.file()) + ": " + fault);
                System.out.println(faults.get(faults.size() - 1));
            }
        }
        System.out.println(MUTANTS + " mutants: " + kinds);

        assertThat(faults).isEmpty();
        assertThat(Stream.of("accepted", "rejected", "syntax"))
                .allSatisfy(
                        kind -> assertThat(kinds.getOrDefault(kind, 0)).as(kind).isGreaterThanOrEqualTo(MUTANTS / 50));
    }

    private List<String> faultsOn(List<Path> sources) throws IOException {
        try {
            Verdict verdict = Verdict.on(sources);
            kinds.merge(verdict.kind(), 1, Integer::sum);
            return verdict.faults();
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            return List.of("crash: " + e + " at "
                    + Stream.of(e.getStackTrace()).limit(5).toList());
        }
    }
}
