package io.morphweave.typesystem.internal.contracts;

/** What can be said about a check before the program runs. */
public enum Verdict {
    /** It passes in every run. */
    HOLDS,
    /** It passes in no run. */
    FAILS,
    /** Neither could be proved. */
    OPEN
}
