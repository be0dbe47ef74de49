package io.morphweave.it.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The runs of one entry. */
record Result(List<Run> runs) {
    /** The peak resident memory is NaN where it cannot be measured. */
    record Run(double seconds, double mebibytes, String evidence) {}

    static final Result FAILED = new Result(List.of(new Run(Double.NaN, Double.NaN, "failed")));

    Result with(Run run) {
        return new Result(Stream.concat(runs.stream(), Stream.of(run)).toList());
    }

    double seconds() {
        return median(Run::seconds);
    }

    double mebibytes() {
        return median(Run::mebibytes);
    }

    String row(String name) {
        var times = runs.stream().mapToDouble(Run::seconds).summaryStatistics();
        return String.format(
                Locale.ROOT,
                "  %-30s %6.2f s %6.2f %6.2f %5.0f MiB  %s",
                name,
                seconds(),
                times.getMin(),
                times.getMax(),
                mebibytes(),
                runs.get(0).evidence());
    }

    static String heading() {
        return String.format("  %-30s %8s %6s %6s %9s  %s", "", "median", "min", "max", "memory", "checked");
    }

    private double median(ToDoubleFunction<Run> figure) {
        double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
