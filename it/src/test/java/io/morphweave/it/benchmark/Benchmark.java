package io.morphweave.it.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs the jobs, and prints each one's medians and its ratios beside their goals. {@code it/benchmark}
 * starts it in the project's root.
 */
public final class Benchmark {
    private static final int DEFAULT_ROUNDS = 3;
    private static final String CODE = "code";

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Job> jobs = jobs();
        List<String> known =
                Stream.concat(jobs.keySet().stream(), Stream.of(CODE)).toList();
        List<String> chosen = new ArrayList<>(List.of(arguments));
        boolean roundsGiven = !chosen.isEmpty() && chosen.get(0).matches("[1-9]\\d{0,3}");
        int rounds = roundsGiven ? Integer.parseInt(chosen.remove(0)) : DEFAULT_ROUNDS;
        if (!known.containsAll(chosen)) {
            System.err.println("usage: it/benchmark [ROUNDS] [JOB...]\njobs: " + String.join(" ", known));
            System.exit(2);
        }
        System.out.printf(
                "Java %s on %d cores; rounds: %d%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors(), rounds);
        Workshop shop = new Workshop();
        List<String> failed = new ArrayList<>();
        for (String name : chosen.isEmpty() ? known : chosen) {
            try {
                if (name.equals(CODE)) {
                    measureWovenCode();
                } else {
                    measure(name, jobs.get(name), shop, rounds);
                }
            } catch (IOException | RuntimeException e) {
                System.out.println("  failed: " + (e instanceof Command.Failed ? e.getMessage() : e));
                failed.add(name);
            }
        }
        if (!failed.isEmpty()) {
            System.err.println("benchmark: these jobs failed: " + String.join(" ", failed));
            System.exit(1);
        }
    }

    private static Map<String, Job> jobs() {
        Map<String, Job> jobs = new LinkedHashMap<>();
        jobs.put("weave", new WeaveJob());
        jobs.put("agent", AgentJob.guava());
        jobs.put("hello", AgentJob.hello());
        jobs.put("hello-advised", AgentJob.advisedHello());
        jobs.put("compile", new CompileJob());
        jobs.put("scale", new ScaleJob());
        jobs.put("check", new CheckJob());
        jobs.put("spring", new SpringJob());
        return jobs;
    }

    private static void measure(String name, Job job, Workshop shop, int rounds) throws Exception {
        System.out.printf("%n[%s] %s%n", name, job.title());
        List<Entry> entries = job.prepare(shop);
        Meter meter = new Meter(shop);
        Map<String, Result> results = new LinkedHashMap<>();
        entries.forEach(entry -> results.put(entry.name(), new Result(List.of())));
        List<String> failures = new ArrayList<>();
        // The entries take turns, so that a change in the machine's load falls on all of them.
        for (int round = 0; round < rounds; round++) {
            for (Entry entry : entries) {
                Result before = results.get(entry.name());
                try {
                    if (before != Result.FAILED) {
                        results.put(entry.name(), before.with(meter.measure(entry)));
                    }
                } catch (IOException | Command.Failed e) {
                    results.put(entry.name(), Result.FAILED);
                    failures.add(entry.name() + ": " + e.getMessage());
                }
            }
        }
        System.out.println(Result.heading());
        results.forEach((entry, result) -> System.out.println(result.row(entry)));
        System.out.println();
        job.goals(results).forEach(goal -> System.out.println(goal.row()));
        Command.require(failures.isEmpty(), String.join("\n", failures));
    }

    private static void measureWovenCode() throws IOException, InterruptedException {
        System.out.printf("%n[%s] Woven code%n", CODE);
        int exit = new ProcessBuilder("it/benchmark-code").inheritIO().start().waitFor();
        Command.require(exit == 0, "it/benchmark-code exited with " + exit);
    }
}
