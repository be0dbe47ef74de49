package io.morphweave.it.guarantee;

import java.util.List;

/** Seeded choices. An option that is listed twice is twice as likely. */
public final class Dice {
    private final java.util.SplittableRandom random;

    public Dice(long seed) {
        random = new java.util.SplittableRandom(seed);
    }

    public boolean percent(int chance) {
        return below(100) < chance;
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Both ends are included. */
    public int between(int least, int most) {
        return least + below(most - least + 1);
    }

    public String pick(String... options) {
        return pick(List.of(options));
    }

    public <T> T pick(List<T> options) {
        return options.get(below(options.size()));
    }

    /** One of the options with this chance, else nothing. */
    public String maybe(int chance, String... options) {
        return percent(chance) ? pick(options) : "";
    }
}
