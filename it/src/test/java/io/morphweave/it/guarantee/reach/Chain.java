package io.morphweave.it.guarantee.reach;

import io.morphweave.it.guarantee.Dice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One class of a generated hierarchy, whose constructors delegate to each other. Constructor N has N parameters, and
 * each logs as it runs.
 *
 * @param parent the index of the superclass, or -1
 */
record Chain(int index, int parent, boolean isMarked, List<Maker> makers) {
    /** How a constructor ends. */
    enum Ending {
        PLAIN,
        RETURNS_EARLY,
        THROWS
    }

    /**
     * A constructor.
     *
     * @param next the constructor that it starts with: of its own class if it delegates, else of the superclass
     * @param creates the index of an earlier class of which it makes an object, or -1
     */
    record Maker(boolean delegates, int next, int creates, Ending ending) {}

    static List<Chain> draw(Dice dice) {
        List<Chain> classes = new ArrayList<>();
        for (int index = 0, count = dice.between(3, 6); index < count; index++) {
            int parent = index > 0 && dice.percent(80) ? dice.between(Math.max(0, index - 2), index - 1) : -1;
            List<Maker> makers = new ArrayList<>();
            for (int left = dice.between(1, 3); left > 0; left--) {
                boolean delegates = !makers.isEmpty() && dice.percent(65);
                makers.add(new Maker(
                        delegates,
                        dice.below(
                                delegates
                                        ? makers.size()
                                        : parent < 0
                                                ? 1
                                                : classes.get(parent).makers.size()),
                        index > 0 && dice.percent(20) ? dice.below(index) : -1,
                        dice.percent(6) ? Ending.THROWS : dice.percent(30) ? Ending.RETURNS_EARLY : Ending.PLAIN));
            }
            classes.add(new Chain(index, parent, dice.percent(50), makers));
        }
        return classes;
    }

    String name() {
        return "K" + index;
    }

    String source() {
        StringBuilder text = new StringBuilder("package k;\n%spublic class %s%s {\n"
                .formatted(isMarked ? "@v.A " : "", name(), parent < 0 ? "" : " extends K" + parent));
        for (int i = 0; i < makers.size(); i++) {
            Maker maker = makers.get(i);
            text.append("  public %s%s { %s(%s); v.Trace.LOG.add(\"%s/%d\"); %s%s}\n"
                    .formatted(
                            name(),
                            Model.formals(Collections.nCopies(i, "long")),
                            maker.delegates ? "this" : "super",
                            String.join(", ", Collections.nCopies(maker.next, "0")),
                            name(),
                            i,
                            maker.creates < 0 ? "" : "new K" + maker.creates + "(); ",
                            switch (maker.ending) {
                                case PLAIN -> "";
                                case RETURNS_EARLY -> "if (v.Trace.LOG.size() % 2 == 0) return; int unused = 0; ";
                                case THROWS -> "throw new IllegalStateException(); ";
                            }));
        }
        return text + "  public void work() { v.Trace.LOG.add(\"work\"); }\n"
                + "  public void drive() { work(); }\n}\n";
    }
}
