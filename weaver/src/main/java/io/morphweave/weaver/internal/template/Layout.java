package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.template.Step.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each slot of a template as many slots of the copy as its widest shape needs. */
final class Layout {
    private final Shapes shapes;
    private final Entry entry;
    private final String host;

    /** For each slot of the template the first of the copy, then the first that is free. */
    private final int[] starts;

    Layout(Template template, Entry entry, Shapes shapes, String host) {
        this.shapes = shapes;
        this.entry = entry;
        this.host = host;
        int parameterSlots = Descriptors.parameterSize(template.descriptor());
        int count = parameterSlots;
        for (Step step : template.steps()) {
            if (step.role == Role.STORE) {
                count = Math.max(count, step.variable().slot() + 1);
            }
        }
        int[] widths = new int[count];
        int slot = 0;
        for (int i = 0; i < entry.parameters().size(); i++) {
            widths[slot] = entry.parameters().get(i).size();
            slot += Descriptors.size(template.parameters().get(i));
        }
        for (Step step : template.steps()) {
            if (step.role == Role.STORE
                    && step.instruction instanceof Instruction.Local store
                    && store.slot() >= parameterSlots) {
                Shapes.Known known = shapes.ofVariable(step.variable());
                widths[store.slot()] = Math.max(
                        widths[store.slot()],
                        known == null ? store.size() : known.shape().size());
            }
        }
        starts = new int[count + 1];
        starts[0] = entry.firstSlot();
        for (int i = 0; i < count; i++) {
            starts[i + 1] = starts[i] + widths[i];
        }
    }

    int slot(Web variable) {
        return starts[variable.slot()];
    }

    int freeSlot() {
        return starts[starts.length - 1];
    }

    Instruction.Frame frame(Step step) {
        Instruction.Frame original = (Instruction.Frame) step.instruction;
        List<FrameType> locals = new ArrayList<>();
        if (entry.hasUnusedThis()) {
            locals.add(FrameType.object(host));
        }
        for (Web variable : step.locals) {
            while (locals.size() < slot(variable)) {
                locals.add(FrameType.TOP);
            }
            Shapes.Known known = shapes.ofVariable(variable);
            for (FrameType type : types(
                    known == null ? null : known.shape(), original.locals().get(variable.slot()))) {
                type.addTo(locals);
            }
        }
        List<FrameType> stack = new ArrayList<>();
        for (int i = 0; i < step.operands.size(); i++) {
            stack.addAll(
                    types(shapes.onStack(step.operands.get(i)), original.stack().get(i)));
        }
        return new Instruction.Frame(locals, stack);
    }

    private static List<FrameType> types(@Nullable Shape shape, FrameType original) {
        if (shape == null) {
            return List.of(original.name().equals(Markers.BOUND) ? FrameType.of(Descriptors.OBJECT) : original);
        }
        List<FrameType> types = new ArrayList<>(shape.types().size());
        for (String type : shape.types()) {
            types.add(FrameType.of(type));
        }
        return types;
    }
}
