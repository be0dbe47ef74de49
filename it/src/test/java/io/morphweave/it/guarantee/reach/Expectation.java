package io.morphweave.it.guarantee.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out, from the language's rules, what making an object and calling {@code drive()} on it logs. */
final class Expectation {
    private final List<Chain> classes;
    private final List<Layer> active;
    private final int excluded;
    private final List<String> log = new ArrayList<>();

    /**
     * For one class that is left out of the weave, or -1.
     *
     * @param active the aspects that are on, outermost first
     */
    Expectation(List<Chain> classes, List<Layer> active, int excluded) {
        this.classes = classes;
        this.active = active;
        this.excluded = excluded;
    }

    List<String> of(Chain type, int maker) {
        log.clear();
        if (construct(type, type, maker)) {
            for (String kind : type.index() == excluded ? List.<String>of() : List.of("call", "exec")) {
                active.forEach(layer -> log.add(kind + " " + layer.name()));
            }
            log.add("work");
        }
        return List.copyOf(log);
    }

    /** Runs the outermost constructor of one level of an object, and tells whether it returned. */
    private boolean construct(Chain object, Chain level, int maker) {
        if (!run(object, level, maker)) {
            return false;
        }
        // Earlier advice wraps later advice, so it comes last.
        for (int i = active.size() - 1; i >= 0; i--) {
            Layer layer = active.get(i);
            for (int j = layer.afters().size() - 1; j >= 0; j--) {
                Layer.After after = layer.afters().get(j);
                if (lineOf(object)
                        .filter(type -> matches(after, type))
                        .findFirst()
                        .equals(Optional.of(level))) {
                    log.add(layer.name() + j + " in " + level.name() + " on " + object.name());
                }
            }
        }
        return true;
    }

    private boolean run(Chain object, Chain level, int index) {
        Chain.Maker maker = level.makers().get(index);
        boolean hasStarted = maker.delegates()
                ? run(object, level, maker.next())
                : level.parent() < 0 || construct(object, classes.get(level.parent()), maker.next());
        if (!hasStarted) {
            return false;
        }
        log.add(level.name() + "/" + index);
        Chain other = maker.creates() < 0 ? null : classes.get(maker.creates());
        return (other == null || construct(other, other, 0)) && maker.ending() != Chain.Ending.THROWS;
    }

    private boolean matches(Layer.After after, Chain type) {
        return type.index() != excluded
                && (after.isFixed()
                        ? type.index() == after.bound()
                        : (type.isMarked() || !after.needsMark())
                                && (after.bound() < 0
                                        || lineOf(type).anyMatch(above -> above.index() == after.bound())));
    }

    private Stream<Chain> lineOf(Chain type) {
        return Stream.iterate(type, Objects::nonNull, below -> below.parent() < 0 ? null : classes.get(below.parent()));
    }
}
