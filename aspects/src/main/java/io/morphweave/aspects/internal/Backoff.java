package io.morphweave.aspects.internal;

/** Pauses that grow exponentially up to a limit. Jitter only shortens them, so it still spreads those at the limit. */
record Backoff(long firstMillis, double multiplier, long longestMillis, double jitter) {
    /** The pause after an attempt, counted from 1, given a random number from 0 to 1. */
    long nanosAfter(int attempt, double random) {
        double grown = firstMillis == 0 ? 0 : firstMillis * Math.pow(multiplier, attempt - 1.0);
        return (long) (Math.min(grown, (double) longestMillis) * (1 - jitter * random) * 1e6);
    }
}
