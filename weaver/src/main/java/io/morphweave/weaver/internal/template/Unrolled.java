package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A template without loops, and the round that each of its steps is in. */
final class Unrolled {
    /** The run of code that an original handler or variable covers now. */
    private record Cover(Label start, Label end, Lap lap) {}

    private final Template template;
    private final @Nullable Round onEntry;
    private final List<Lap> laps = new ArrayList<>(0);

    /** @param round the one in which the method is entered, if it is a lambda's */
    Unrolled(Attempt attempt, Template original, @Nullable Round round) {
        LoopLayout layout = original.loops();
        this.onEntry = round;
        this.template = layout == null
                ? original
                : original.with(assemble(layout, Unroller.unroll(attempt, layout, round), laps));
    }

    Template template() {
        return template;
    }

    @Nullable
    Round roundAt(Step step) {
        return laps.isEmpty() ? onEntry : laps.get(step.index).round();
    }

    private static Body assemble(LoopLayout layout, List<Unroller.Copy> copies, List<Lap> laps) {
        Body body = Body.empty();
        @Nullable Label[] bounds = new Label[copies.size() + 1];
        for (Body.Handler handler : layout.body().handlers()) {
            int target = layout.stretchAt(handler.target());
            for (Cover cover : covers(layout, copies, handler.start(), handler.end(), target, bounds)) {
                body.handlers()
                        .add(new Body.Handler(
                                cover.start(), cover.end(), cover.lap().label(target), handler.type()));
            }
        }
        for (Body.Variable variable : layout.body().variables()) {
            if (!variable.descriptor().equals(Descriptors.ofClass(Markers.ROUNDS))) {
                for (Cover cover : covers(
                        layout, copies, variable.start(), variable.end(), layout.position(variable.start()), bounds)) {
                    body.variables()
                            .add(new Body.Variable(
                                    variable.name(),
                                    variable.descriptor(),
                                    variable.signature(),
                                    cover.start(),
                                    cover.end(),
                                    variable.slot()));
                }
            }
        }
        int line = 0;
        for (int i = 0; i <= copies.size(); i++) {
            Unroller.Copy copy = copies.get(Math.min(i, copies.size() - 1));
            Label bound = bounds[i];
            if (bound != null) {
                body.instructions().add(bound);
            }
            if (i < copies.size()) {
                if (copy.instruction().opcode() != Instruction.NONE && layout.lineAt(copy.origin()) != line) {
                    line = layout.lineAt(copy.origin());
                    body.instructions().add(new Instruction.Line(line));
                }
                body.instructions().add(copy.instruction());
            }
            laps.addAll(Collections.nCopies(body.instructions().size() - laps.size(), copy.lap()));
        }
        return body;
    }

    /**
     * The runs of the copy that come from between two labels.
     *
     * @param anchor an index in the template: a run ends where the lap that holds it changes
     * @param bounds receives the labels that the runs need, each before the copy of that index
     */
    private static List<Cover> covers(
            LoopLayout layout,
            List<Unroller.Copy> copies,
            Label start,
            Label end,
            int anchor,
            @Nullable Label[] bounds) {
        List<Cover> covers = new ArrayList<>();
        Lap open = null;
        int first = 0;
        int last = 0;
        for (int i = 0; i <= copies.size(); i++) {
            Unroller.Copy copy = i < copies.size() ? copies.get(i) : null;
            if (copy != null && copy.instruction().opcode() == Instruction.NONE) {
                continue;
            }
            Lap lap = copy != null && layout.covers(start, end, copy.origin())
                    ? copy.lap().at(anchor)
                    : null;
            if (!Objects.equals(lap, open)) {
                if (open != null) {
                    covers.add(new Cover(boundAt(first, bounds), boundAt(last + 1, bounds), open));
                }
                open = lap;
                first = i;
            }
            last = i;
        }
        return covers;
    }

    private static Label boundAt(int index, @Nullable Label[] bounds) {
        Label label = bounds[index];
        if (label == null) {
            label = new Label();
            bounds[index] = label;
        }
        return label;
    }
}
