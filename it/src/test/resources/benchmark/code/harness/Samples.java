package code;

import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.util.ListStatistics;

/** The iterations of one variant of one case. Medians, because one interruption spoils the mean of a short run. */
final class Samples {
    private final ListStatistics nanoseconds = new ListStatistics();
    private final ListStatistics bytes = new ListStatistics();

    void add(RunResult fork) {
        for (IterationResult iteration : fork.getAggregatedResult().getIterationResults()) {
            nanoseconds.addValue(iteration.getPrimaryResult().getScore());
            bytes.addValue(iteration.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
        }
    }

    double nanoseconds() {
        return nanoseconds.getPercentile(50);
    }

    /** Half the interquartile range. */
    double error() {
        return (nanoseconds.getPercentile(75) - nanoseconds.getPercentile(25)) / 2;
    }

    double bytes() {
        return bytes.getPercentile(50);
    }
}
