package io.morphweave.it.benchmark;

import java.util.Locale;

/** A measured ratio beside the one to reach. */
record Goal(String subject, double ratio, String target, boolean met) {
    static Goal atLeast(double bound, String subject, double ratio) {
        return new Goal(subject, ratio, String.format(Locale.ROOT, "at least %.2f", bound), ratio >= bound);
    }

    static Goal atMost(double bound, String subject, double ratio) {
        return new Goal(subject, ratio, String.format(Locale.ROOT, "at most %.2f", bound), ratio <= bound);
    }

    /** A ratio that is worth knowing, but has no goal. */
    static Goal none(String subject, double ratio) {
        return new Goal(subject, ratio, "", true);
    }

    String row() {
        if (Double.isNaN(ratio)) {
            return String.format("  %-54s not measured", subject);
        }
        String verdict = target.isEmpty() ? "no goal" : "goal " + target + (met ? ": met" : ": missed");
        return String.format(Locale.ROOT, "  %-54s %6.2f  %s", subject, ratio, verdict);
    }
}
