package io.morphweave.aspects.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The timers of one {@code @Timed} method. Woven code sees only this type, so weaving needs no Micrometer. */
public interface MethodTimer {
    /** Records a call that began at this {@link System#nanoTime}, and threw the failure if there is one. */
    void record(long start, @Nullable Throwable failure);

    static MethodTimer of(
            Class<?> type,
            String method,
            String name,
            String description,
            String[] tags,
            double[] percentiles,
            boolean histogram) {
        Use use = new Use("Timed", type, method);
        use.require(!name.isBlank(), "value", "blank", "a name");
        use.require(tags.length % 2 == 0, "tags", Arrays.toString(tags), "pairs of a key and a value");
        for (double percentile : percentiles) {
            use.require(percentile >= 0 && percentile <= 1, "a percentile", percentile, "from 0 to 1");
        }
        use.requireLibrary("io.micrometer.core.instrument.Metrics", "io.micrometer:micrometer-core");
        return new MicrometerTimer(use, name, description, tags, percentiles, histogram);
    }
}
