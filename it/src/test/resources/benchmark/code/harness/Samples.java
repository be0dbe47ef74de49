package code;

import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.util.ListStatistics;

/** The iterations of one variant of one case. */
final class Samples {
    private final ListStatistics nanoseconds = new ListStatistics();
    private final ListStatistics bytes = new ListStatistics();

    void add(RunResult fork) {
        for (IterationResult iteration : fork.getAggregatedResult().getIterationResults()) {
            nanoseconds.addValue(iteration.getSecondaryResults().get(CpuTime.LABEL).getScore());
            bytes.addValue(iteration.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
        }
    }

    /** The fastest, since every iteration does the same work and a busy neighbour can only slow it. */
    double nanoseconds() {
        return nanoseconds.getMin();
    }

    /** The distance from the fastest to the lower quartile. */
    double error() {
        return nanoseconds.getPercentile(25) - nanoseconds.getMin();
    }

    double bytes() {
        return bytes.getPercentile(50);
    }
}
