package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.template.Step.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives each slot of a template as many slots of the copy as its widest shape needs. */
final class Layout {
    private final Shapes shapes;
    private final Entry entry;
    private final String host;

    /** For each slot of the template the first of the copy, then the first that is free. */
    private final int[] starts;

    private final Map<Web, Integer> apart = new HashMap<>();
    private int freeSlot;

    Layout(Template template, Entry entry, Shapes shapes, Host host) {
        this.shapes = shapes;
        this.entry = entry;
        this.host = host.name();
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
        freeSlot = starts[count];
        if (host.mayInferTypes()) {
            keepApart(template);
        }
    }

    /** Gives slots of its own to each variable whose type is the program's. */
    private void keepApart(Template template) {
        for (Step step : template.steps()) {
            Shapes.Known known = step.role == Role.STORE ? shapes.ofVariable(step.variable()) : null;
            if (known != null
                    && step.variable().parameterIndex() == Web.NO_PARAMETER
                    && apart.putIfAbsent(step.variable().root(), freeSlot) == null) {
                freeSlot += known.shape().size();
            }
        }
    }

    int slot(Web variable) {
        return apart.getOrDefault(variable.root(), starts[variable.slot()]);
    }

    int freeSlot() {
        return freeSlot;
    }

    Instruction.Frame frame(Step step) {
        Instruction.Frame original = (Instruction.Frame) step.instruction;
        List<FrameType> locals = new ArrayList<>();
        if (entry.hasUnusedThis()) {
            locals.add(FrameType.object(host));
        }
        for (Web variable : step.locals) {
            int slot = slot(variable);
            Shapes.Known known = shapes.ofVariable(variable);
            for (FrameType type : types(
                    known == null ? null : known.shape(), original.locals().get(variable.slot()))) {
                while (locals.size() < slot + type.size()) {
                    locals.add(FrameType.TOP);
                }
                locals.set(slot, type);
                slot += type.size();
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
