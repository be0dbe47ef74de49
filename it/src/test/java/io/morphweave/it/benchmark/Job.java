package io.morphweave.it.benchmark;

import java.util.List;
import java.util.Map;

/** A piece of work that is done in several ways: one table of the benchmark. */
interface Job {
    String title();

    /** Does whatever is not timed, and gives the table's rows. */
    List<Entry> prepare(Workshop shop) throws Exception;

    /** Compares the results, which are keyed by their entries' names. */
    List<Goal> goals(Map<String, Result> results) throws Exception;
}
