package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import io.morphweave.weaver.internal.bytecode.StackEffect;
import io.morphweave.weaver.internal.template.Step.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javassist.bytecode.Opcode;

/**
 * Traces which step's value reaches which, and groups the values into webs. One pass is enough, since
 * a frame stands at every join.
 */
final class Flow {
    private final Body body;
    private final Map<Label, Step> frames = new HashMap<>();
    private final Map<Label, List<Body.Handler>> handlersFrom = new HashMap<>();
    private final Map<Label, List<Body.Variable>> variablesFrom = new HashMap<>();
    private final List<Body.Handler> active = new ArrayList<>();

    /** One entry for each slot; a wide value is known by its lower one. */
    private final List<Web> stack = new ArrayList<>();

    private final Map<Integer, Web> locals = new HashMap<>();
    private final List<Body.Variable> unplaced = new ArrayList<>();
    private final List<Template.Variable> variables = new ArrayList<>();

    private Flow(Body body) {
        this.body = body;
        for (Body.Handler handler : body.handlers()) {
            handlersFrom.putIfAbsent(handler.start(), new ArrayList<>(1));
            Objects.requireNonNull(handlersFrom.get(handler.start())).add(handler);
        }
        for (Body.Variable variable : body.variables()) {
            variablesFrom.putIfAbsent(variable.start(), new ArrayList<>(1));
            Objects.requireNonNull(variablesFrom.get(variable.start())).add(variable);
        }
    }

    /** Fills in the steps' webs, and returns the web of each named variable. */
    static List<Template.Variable> trace(Body body, List<String> parameters, List<Step> steps) {
        Flow flow = new Flow(body);
        int slot = 0;
        for (int i = 0; i < parameters.size(); i++) {
            flow.locals.put(slot, Web.parameter(i, slot));
            slot += Descriptors.size(parameters.get(i));
        }
        flow.prepareFrames(steps);
        boolean isReached = true;
        for (Step step : steps) {
            if (step.instruction instanceof Label label) {
                flow.pass(label);
            } else if (step.role == Role.FRAME) {
                flow.enter(step, isReached);
                isReached = true;
            } else if (step.instruction.opcode() != Instruction.NONE) {
                flow.run(step);
                isReached = StackEffect.fallsThrough(step.instruction);
            }
        }
        return flow.variables;
    }

    private void pass(Label label) {
        unplaced.addAll(variablesFrom.getOrDefault(label, List.of()));
        active.addAll(handlersFrom.getOrDefault(label, List.of()));
        for (Iterator<Body.Handler> each = active.iterator(); each.hasNext(); ) {
            if (each.next().end().equals(label)) {
                each.remove();
            }
        }
    }

    private void prepareFrames(List<Step> steps) {
        Label label = null;
        for (Step step : steps) {
            if (step.instruction instanceof Label here) {
                label = here;
            } else if (step.instruction instanceof Instruction.Frame frame) {
                for (int slot = 0; slot < frame.locals().size(); slot++) {
                    if (!frame.locals().get(slot).equals(FrameType.TOP)) {
                        step.locals.add(new Web(slot));
                    }
                }
                for (int i = 0; i < frame.stack().size(); i++) {
                    step.operands.add(new Web(Web.ON_STACK));
                }
                if (label != null) {
                    frames.put(label, step);
                }
            } else if (step.instruction.opcode() != Instruction.NONE) {
                label = null;
            }
        }
        for (Body.Handler handler : body.handlers()) {
            frameAt(handler.target()).operands.get(0).merge(Web.pinned());
        }
    }

    private void enter(Step frame, boolean isReached) {
        if (isReached) {
            join(frame);
        }
        locals.clear();
        for (Web local : frame.locals) {
            locals.put(local.slot(), local);
        }
        stack.clear();
        List<FrameType> types = ((Instruction.Frame) frame.instruction).stack();
        for (int i = 0; i < types.size(); i++) {
            push(frame.operands.get(i), types.get(i).size());
        }
    }

    private void run(Step step) {
        placeVariables();
        joinHandlers();
        Instruction instruction = step.instruction;
        if (step.role == Role.ABSORBED) {
            return;
        }
        int pushed = step.role == Role.BIND ? 0 : StackEffect.pushed(instruction);
        if (step.role == Role.PLAIN) {
            for (int taken = pushed - StackEffect.growth(instruction); taken > 0; taken--) {
                stack.remove(stack.size() - 1).addConsumer(step, 0);
            }
        } else {
            takeOperands(step);
        }
        if (instruction.opcode() >= Opcode.DUP && instruction.opcode() <= Opcode.SWAP) {
            push(Web.pinned(), pushed);
        } else if (pushed > 0) {
            Web result = new Web(Web.ON_STACK);
            result.addProducer(step);
            step.result = result;
            push(result, pushed);
        }
        followVariable(step);
        if (instruction instanceof Instruction.Jump jump) {
            join(frameAt(jump.target()));
        } else if (instruction instanceof Instruction.Switch choice) {
            join(frameAt(choice.fallback()));
            for (Label target : choice.targets()) {
                join(frameAt(target));
            }
        }
    }

    private void takeOperands(Step step) {
        for (int i = step.operandTypes.size() - 1; i >= 0; i--) {
            List<Web> slots = stack.subList(stack.size() - Descriptors.size(step.operandTypes.get(i)), stack.size());
            slots.get(0).addConsumer(step, i);
            step.operands.add(0, slots.get(0));
            slots.clear();
        }
    }

    private void followVariable(Step step) {
        if (step.instruction instanceof Instruction.Increment increment) {
            step.variable = locals.get(increment.slot());
        } else if (step.instruction instanceof Instruction.Local local) {
            if (local.isStore()) {
                Web stored = new Web(local.slot());
                stored.addProducer(step);
                locals.put(local.slot(), stored);
                joinHandlers();
            }
            step.variable = locals.get(local.slot());
        }
    }

    private void push(Web value, int size) {
        stack.add(value);
        for (int i = 1; i < size; i++) {
            stack.add(Web.pinned());
        }
    }

    private void placeVariables() {
        for (Body.Variable variable : unplaced) {
            Web web = locals.get(variable.slot());
            if (web != null) {
                variables.add(new Template.Variable(variable, web));
            }
        }
        unplaced.clear();
    }

    private void joinHandlers() {
        for (Body.Handler handler : active) {
            joinLocals(frameAt(handler.target()));
        }
    }

    private void join(Step frame) {
        joinLocals(frame);
        List<FrameType> types = ((Instruction.Frame) frame.instruction).stack();
        int slot = 0;
        for (int i = 0; i < types.size(); i++) {
            frame.operands.get(i).merge(stack.get(slot));
            slot += types.get(i).size();
        }
    }

    private void joinLocals(Step frame) {
        for (Web local : frame.locals) {
            Web current = locals.get(local.slot());
            if (current != null) {
                local.merge(current);
            }
        }
    }

    private Step frameAt(Label target) {
        return Objects.requireNonNull(frames.get(target), "a jump target has no frame");
    }
}
