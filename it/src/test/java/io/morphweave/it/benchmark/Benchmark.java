package io.morphweave.it.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times each job of each peer as a whole process, and prints the medians with their ratios to the
 * first peer's. {@code it/benchmark} starts it in the project's root.
 */
public final class Benchmark {
    private static final int DEFAULT_ROUNDS = 5;
    private static final Path WORK = Path.of("it/target/benchmark");

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length > 1 || (arguments.length == 1 && !arguments[0].matches("[1-9]\\d{0,3}"))) {
            System.err.println("usage: it/benchmark [ROUNDS]");
            System.exit(2);
        }
        int rounds = arguments.length == 0 ? DEFAULT_ROUNDS : Integer.parseInt(arguments[0]);
        System.out.printf(
                "Java %s on %d cores; median of %d rounds, after one that is not timed%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), rounds);
        try {
            for (Job job : List.<Job>of(new CountingGuava(WORK))) {
                measure(job, rounds);
            }
        } catch (Command.Failed e) {
            System.err.println("benchmark: " + e.getMessage());
            System.exit(1);
        }
    }

    private static void measure(Job job, int rounds) throws Exception {
        List<Job.Entry> entries = job.prepare();
        List<String> evidence = new ArrayList<>();
        for (Job.Entry entry : entries) {
            entry.time();
            evidence.add(entry.check().call());
        }
        double[][] seconds = new double[entries.size()][rounds];
        // The peers take turns, so that a change in the machine's load falls on all of them.
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < entries.size(); i++) {
                seconds[i][round] = entries.get(i).time();
            }
        }
        System.out.printf(
                "%n%s%n%-34s %8s %8s %8s %6s  %s%n", job.title(), "", "median", "min", "max", "ratio", "output");
        Stream.of(seconds).forEach(Arrays::sort);
        for (int i = 0; i < entries.size(); i++) {
            double[] own = seconds[i];
            System.out.printf(
                    Locale.ROOT,
                    "%-34s %6.2f s %6.2f s %6.2f s %6.1f  %s%n",
                    entries.get(i).peer(),
                    median(own),
                    own[0],
                    own[rounds - 1],
                    median(own) / median(seconds[0]),
                    evidence.get(i));
        }
    }

    private static double median(double[] sorted) {
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
