package io.morphweave.lang.internal.sites;

import io.morphweave.lang.internal.source.Edits;
import io.morphweave.typesystem.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A piece of source that may not be plain Java. Each round tells it more about what it is. */
public interface Rewrite {
    /** Adds the edits that fit what is known so far. */
    void lower(Edits edits);

    /** Learns from a round whose other sites may still be undecided. */
    default void observe(Round round) {}

    /** Learns from a round that changed nothing else, and whose errors are therefore real. */
    default void settle(Round round) {}

    /** What the last round's error at this lowered offset is really about, if the rewrite knows. */
    default @Nullable Diagnostic restate(int lowered) {
        return null;
    }
}
