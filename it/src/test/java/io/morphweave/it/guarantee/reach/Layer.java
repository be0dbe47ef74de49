package io.morphweave.it.guarantee.reach;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A generated aspect with {@code after} advice, and with {@code call} and {@code exec} advice on {@code work()}.
 */
record Layer(String name, boolean isSwitchable, List<String> precedes, List<After> afters) {
    /** An {@code after} for one class, or for those below a bound, which may have to be marked. */
    record After(boolean isFixed, int bound, boolean needsMark) {
        String header() {
            return isFixed
                    ? "after K" + bound + ".new()"
                    : "<" + (needsMark ? "@v.A " : "") + "X" + (bound < 0 ? "" : " extends K" + bound)
                            + "> after X.new()";
        }
    }

    static List<Layer> draw(Dice dice, int classes) {
        List<String> names = new ArrayList<>();
        for (String name : List.of("A", "B", "C", "D").subList(0, dice.between(2, 4))) {
            names.add(dice.below(names.size() + 1), name);
        }
        List<Layer> layers = new ArrayList<>();
        for (String name : names) {
            List<After> afters = new ArrayList<>();
            for (int left = dice.between(1, 2); left > 0; left--) {
                boolean isFixed = dice.percent(25);
                afters.add(
                        new After(isFixed, dice.between(isFixed ? 0 : -1, classes - 2), !isFixed && dice.percent(40)));
            }
            // Only later ones in the shuffled list, so that there is no cycle.
            List<String> precedes = names.subList(layers.size() + 1, names.size()).stream()
                    .filter(other -> dice.percent(50))
                    .toList();
            layers.add(new Layer(name, dice.percent(50), precedes, afters));
        }
        return layers;
    }

    /** The order that the language defines, outermost first. */
    static List<Layer> order(List<Layer> layers) {
        List<Layer> remaining = new ArrayList<>(layers);
        List<Layer> ordered = new ArrayList<>();
        while (!remaining.isEmpty()) {
            Layer next = remaining.stream()
                    .filter(layer -> remaining.stream().noneMatch(other -> other.precedes.contains(layer.name)))
                    .min(Comparator.comparing(Layer::name))
                    .orElseThrow();
            remaining.remove(next);
            ordered.add(next);
        }
        return ordered;
    }

    String source() {
        StringBuilder text = new StringBuilder((isSwitchable ? "switchable " : "") + "aspect " + name
                + (precedes.isEmpty() ? "" : " precedes " + String.join(", ", precedes)) + " {\n");
        for (int i = 0; i < afters.size(); i++) {
            After after = afters.get(i);
            text.append("  %s { v.Trace.LOG.add(\"%s%d in \" + %s + \" on \" + getClass().getSimpleName()); }\n"
                    .formatted(after.header(), name, i, after.isFixed ? "\"K" + after.bound + "\"" : "nameof(X)"));
        }
        for (String kind : List.of("call", "exec")) {
            text.append(
                    "  <X> for (void work() : X.methods) %s void X.work() { v.Trace.LOG.add(\"%s %s\"); proceed(); }\n"
                            .formatted(kind, kind, name));
        }
        return text + "}\n";
    }
}
