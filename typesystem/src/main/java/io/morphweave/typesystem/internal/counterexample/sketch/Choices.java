package io.morphweave.typesystem.internal.counterexample.sketch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The decisions of one attempt at an example. Each takes its first option, but for a few departures. */
public final class Choices {
    private final Map<Integer, Integer> departures;
    private final List<Integer> widths = new ArrayList<>();

    private Choices(Map<Integer, Integer> departures) {
        this.departures = departures;
    }

    /** The first result among a limited number of attempts, those with the fewest departures first. */
    public static <T> Optional<T> explore(int attempts, Function<Choices, Optional<T>> attempt) {
        List<Map<Integer, Integer>> queue = new ArrayList<>(List.of(Map.of()));
        for (int next = 0; next < queue.size() && next < attempts; next++) {
            Map<Integer, Integer> taken = queue.get(next);
            Choices choices = new Choices(taken);
            Optional<T> result = attempt.apply(choices);
            if (result.isPresent()) {
                return result;
            }
            int last = taken.keySet().stream().max(Integer::compare).orElse(-1);
            for (int point = last + 1; point < choices.widths.size() && queue.size() < attempts; point++) {
                for (int option = 1; option < choices.widths.get(point); option++) {
                    Map<Integer, Integer> further = new HashMap<>(taken);
                    further.put(point, option);
                    queue.add(further);
                }
            }
        }
        return Optional.empty();
    }

    /** The same decisions, to be taken again. */
    Choices rewound() {
        widths.clear();
        return this;
    }

    /** One of the options, which come simplest first. */
    <T> T pick(List<T> options) {
        int option = departures.getOrDefault(widths.size(), 0);
        widths.add(options.size());
        return options.get(option % options.size());
    }

    boolean usually(boolean answer) {
        return pick(List.of(answer, !answer));
    }
}
