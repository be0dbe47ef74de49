package io.morphweave.it.guarantee.aspects;

import java.util.List;
/** Seeded choices. An option that is listed twice is twice as likely. */
final class Dice {
    private final java.util.SplittableRandom random;

    Dice(long seed) {
        random = new java.util.SplittableRandom(seed);
    }

    boolean percent(int chance) {
        return below(100) < chance;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    String pick(String... options) {
        return pick(List.of(options));
    }

    <T> T pick(List<T> options) {
        return options.get(below(options.size()));
    }

    /** One of the options with this chance, else nothing. */
    String maybe(int chance, String... options) {
        return percent(chance) ? pick(options) : "";
    }
}
