package code;

import java.io.File;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs each variant of each case in JVMs of its own, and prints the table. {@code it/benchmark-code} starts it. */
public final class Comparison {
    /** JMH's own few objects in each iteration come to far less than this for one operation. */
    private static final double NO_BYTES = 0.05;

    private static final int WARM_UPS = 4;
    private static final int ITERATIONS = 16;
    private static final TimeValue ITERATION = TimeValue.milliseconds(25);
    private static final String HARNESS = System.getProperty("java.class.path");

    private Comparison() {}

    public static void main(String[] arguments) {
        Path built = Path.of(arguments[0]);
        int rounds = Integer.parseInt(arguments[1]);
        System.out.printf(
                "%nWoven code (JMH): CPU time of the fastest of %d iterations; a quarter lie within the error%n",
                ITERATIONS * rounds);
        System.out.printf("%-24s %-13s %7s %7s %7s %6s  %s%n", "", "", "ns/op", "error", "B/op", "ratio", "goal");
        try {
            measure(built, rounds).forEach(Comparison::print);
        } catch (RunnerException e) {
            System.err.println("benchmark-code: " + e.getMessage());
            System.exit(1);
        }
    }

    /** Each round runs everything once, so that a slow spell of the machine does not take all JVMs of one variant. */
    private static Map<Case, Map<Variant, Samples>> measure(Path built, int rounds) throws RunnerException {
        Map<Case, Map<Variant, Samples>> samples = new EnumMap<>(Case.class);
        for (int round = 0; round < rounds; round++) {
            for (Case subject : Case.values()) {
                for (Variant variant : subject.variants) {
                    samples.computeIfAbsent(subject, unused -> new EnumMap<>(Variant.class))
                            .computeIfAbsent(variant, unused -> new Samples())
                            .add(fork(subject, variant, built));
                }
            }
        }
        return samples;
    }

    private static RunResult fork(Case subject, Variant variant, Path built) throws RunnerException {
        Path log = built.resolve("jmh.log");
        Options options = new OptionsBuilder()
                .include(Pattern.quote(subject.benchmark()) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(WARM_UPS)
                .warmupTime(ITERATION)
                .measurementIterations(ITERATIONS)
                .measurementTime(ITERATION)
                // The fork has the optimising JIT, which this JVM has not. -Xbatch makes the warm-up wait for it.
                .jvmArgs("-Xbatch", "-XX:+UseSerialGC", "-Xms256m", "-Xmx256m")
                .addProfiler(GCProfiler.class)
                .addProfiler(CpuTime.class)
                .shouldFailOnError(true)
                .output(log.toString())
                .build();
        // JMH has no option for a fork's class path: it passes this property on.
        System.setProperty("java.class.path", variant.classPath(built) + File.pathSeparator + HARNESS);
        try {
            return new Runner(options).runSingle();
        } catch (RunnerException e) {
            throw new RunnerException(subject.title + ", " + variant.title + ": " + reason(e) + "; see " + log, e);
        }
    }

    /** JMH attaches what the fork threw as a suppressed exception of the cause. */
    private static String reason(Throwable failure) {
        Throwable inner = failure.getSuppressed().length > 0 ? failure.getSuppressed()[0] : failure.getCause();
        return inner == null ? failure.getMessage() : reason(inner);
    }

    private static void print(Case subject, Map<Variant, Samples> samples) {
        Samples byHand = samples.get(Variant.HAND_WRITTEN);
        samples.forEach((variant, own) -> System.out.println(String.format(
                        Locale.ROOT,
                        "%-24s %-13s %7.3f %7.3f %7.1f %6.2f  %s",
                        variant == Variant.HAND_WRITTEN ? subject.title : "",
                        variant.title,
                        own.nanoseconds(),
                        own.error(),
                        own.bytes(),
                        own.nanoseconds() / byHand.nanoseconds(),
                        variant == Variant.MORPHWEAVE ? verdict(subject.goal, own, byHand) : "")
                .stripTrailing()));
    }

    private static String verdict(double goal, Samples woven, Samples byHand) {
        String wanted = "at most " + goal + ", 0 B: ";
        if (woven.bytes() > NO_BYTES) {
            return wanted + "missed, allocates";
        }
        double excess = woven.nanoseconds() - goal * byHand.nanoseconds();
        boolean isClose = Math.abs(excess) < woven.error() + goal * byHand.error();
        return wanted + (excess <= 0 ? "met" : "missed") + (isClose ? ", by less than the error" : "");
    }
}
