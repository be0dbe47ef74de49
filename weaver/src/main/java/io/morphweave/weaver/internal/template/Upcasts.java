package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Frame;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import io.morphweave.weaver.internal.bytecode.Joins;
import io.morphweave.weaver.internal.bytecode.StackEffect;
import io.morphweave.weaver.internal.bytecode.TypeState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javassist.bytecode.Opcode;

/**
 * Casts a value wherever it passes for a supertype and either type is optional. The verifier would load both to compare
 * them, whereas a cast resolves its type only when it runs, and the JIT compiler drops it.
 */
final class Upcasts {
    /** Stands for any type but that of an initialised object. */
    private static final String OTHER = "";

    private final Host host;
    private final Body body;
    private final String result;
    private final Map<Label, Frame> frames;
    private final Joins joins;
    private final int freeSlot;
    private final List<Instruction> code = new ArrayList<>();
    private final List<Body.Handler> active = new ArrayList<>();
    private TypeState state;

    private Upcasts(Host host, Body body, String descriptor, boolean isStatic) {
        this.host = host;
        this.body = body;
        this.result = Descriptors.result(descriptor);
        this.frames = CatchTests.framesOf(body);
        List<FrameType> parameters = FrameType.onEntry(host.name(), "", descriptor, isStatic);
        int slots = parameters.size();
        for (Instruction instruction : body.instructions()) {
            if (instruction instanceof Instruction.Local local) {
                slots = Math.max(slots, local.slot() + local.size());
            }
        }
        this.freeSlot = slots;
        this.joins = new Joins(host.universe());
        this.state = TypeState.of(new Frame(parameters, List.of()), freeSlot);
    }

    static Body addTo(Body body, Host host, String descriptor, boolean isStatic) {
        return new Body(new Upcasts(host, body, descriptor, isStatic).run(), body.handlers(), body.variables());
    }

    private List<Instruction> run() {
        boolean isReached = true;
        for (Instruction instruction : body.instructions()) {
            if (instruction instanceof Label label) {
                if (isReached) {
                    fallInto(label);
                }
                for (Body.Handler handler : body.handlers()) {
                    if (handler.end().equals(label)) {
                        active.remove(handler);
                    } else if (handler.start().equals(label)) {
                        active.add(handler);
                    }
                }
            } else if (instruction instanceof Frame) {
                isReached = true;
            } else if (instruction.opcode() != Instruction.NONE) {
                prepare(instruction);
                isReached = StackEffect.fallsThrough(instruction);
            }
            add(instruction);
        }
        return code;
    }

    private void fallInto(Label label) {
        if (frames.containsKey(label)) {
            fitLocals(label);
            fitTop(label);
        }
        for (Body.Handler handler : body.handlers()) {
            if (handler.start().equals(label)) {
                fitLocals(handler.target());
            }
        }
    }

    private void prepare(Instruction instruction) {
        if (instruction instanceof Instruction.MemberOp use) {
            fitOperands(operandsOf(use));
        } else if (instruction instanceof Instruction.Indy indy) {
            fitOperands(Descriptors.parameters(indy.descriptor()));
        } else if (instruction instanceof Instruction.Jump jump) {
            fitLocals(jump.target());
            if (jump.opcode() == Opcode.GOTO) {
                fitTop(jump.target());
            }
        } else if (instruction instanceof Instruction.Switch choice) {
            fitLocals(choice.fallback());
            choice.targets().forEach(this::fitLocals);
        } else if (instruction instanceof Instruction.Local store && store.opcode() == Opcode.ASTORE) {
            for (Body.Handler handler : active) {
                List<FrameType> locals = localsAt(handler.target());
                fit(store.slot() < locals.size() ? typeOf(locals.get(store.slot())) : OTHER);
            }
        } else if (instruction.opcode() == Opcode.ARETURN) {
            fit(result);
        } else if (instruction.opcode() == Opcode.ATHROW) {
            fit(ClassType.THROWABLE.descriptor());
        }
    }

    private List<String> operandsOf(Instruction.MemberOp use) {
        String descriptor = use.asStatic(use.owner());
        List<String> operands = Descriptors.parameters(descriptor);
        // A cast of the receiver to a superclass of the host would put its protected members out of reach.
        if (!use.isStatic()
                && isCompared(under(Descriptors.parameterSize(descriptor) - 1), operands.get(0))
                && host.universe().isSubclass(host.name(), use.owner())) {
            operands.remove(0);
        }
        return operands;
    }

    /** Those above an operand that needs a cast make way through scratch slots. */
    private void fitOperands(List<String> wanted) {
        int first = wanted.size();
        int above = 0;
        for (int i = wanted.size() - 1; i >= 0; i--) {
            first = isCompared(under(above), wanted.get(i)) ? i : first;
            above += Descriptors.size(wanted.get(i));
        }
        if (first == wanted.size()) {
            return;
        }
        state.locals().addAll(Collections.nCopies(above, Set.of(FrameType.TOP)));
        int slot = freeSlot;
        for (int i = wanted.size() - 1; i > first; i--) {
            fit(wanted.get(i));
            Assembler store = new Assembler();
            store.store(wanted.get(i), slot);
            store.body().instructions().forEach(this::add);
            slot += Descriptors.size(wanted.get(i));
        }
        fit(wanted.get(first));
        Assembler loads = new Assembler();
        for (String type : wanted.subList(first + 1, wanted.size())) {
            slot -= Descriptors.size(type);
            loads.load(type, slot);
        }
        loads.body().instructions().forEach(this::add);
    }

    private void fitLocals(Label target) {
        List<FrameType> locals = localsAt(target);
        for (int slot = 0; slot < locals.size(); slot++) {
            String wanted = typeOf(locals.get(slot));
            if (isCompared(typeAt(state.locals(), slot), wanted)) {
                add(new Instruction.Local(Opcode.ALOAD, slot));
                fit(wanted);
                add(new Instruction.Local(Opcode.ASTORE, slot));
            }
        }
    }

    private List<FrameType> localsAt(Label target) {
        Frame frame = frames.get(target);
        return frame == null ? List.of() : frame.locals();
    }

    /** Branches that join differ only in the value that each has just computed. */
    private void fitTop(Label target) {
        Frame frame = frames.get(target);
        if (frame != null && !frame.stack().isEmpty()) {
            fit(typeOf(frame.stack().get(frame.stack().size() - 1)));
        }
    }

    private void fit(String wanted) {
        if (isCompared(under(0), wanted)) {
            add(new Instruction.TypeOp(Opcode.CHECKCAST, Descriptors.internalName(wanted)));
        }
    }

    /** Whether the verifier would load an optional class, and a cast can spare it that. */
    private boolean isCompared(String from, String to) {
        if (from.isEmpty()
                || to.isEmpty()
                || from.equals(to)
                || to.equals(Descriptors.OBJECT)
                || from.equals(host.descriptor())) {
            return false;
        }
        OptionalTypes optional = host.optionalTypes();
        // The verifier lets any class pass for an interface, unseen.
        return (optional.contains(to) || (optional.contains(from) && !isInterface(to))) && optional.allowsCast(to);
    }

    private boolean isInterface(String type) {
        return type.charAt(0) == 'L' && host.isInterface(Descriptors.internalName(type));
    }

    private void add(Instruction instruction) {
        code.add(instruction);
        if (instruction instanceof Frame frame) {
            state = TypeState.of(frame, freeSlot);
        } else if (instruction.opcode() != Instruction.NONE) {
            state.execute(instruction, new Label(), joins);
        }
    }

    /** The type under so many slots of the stack. */
    private String under(int slots) {
        return typeAt(state.stack(), state.stack().size() - 1 - slots);
    }

    /** Between two frames a slot has just one type. */
    private static String typeAt(List<Set<FrameType>> slots, int index) {
        return index < slots.size() ? typeOf(slots.get(index).iterator().next()) : OTHER;
    }

    private static String typeOf(FrameType type) {
        return type.tag() == FrameType.OBJECT_TAG ? Descriptors.ofClass(type.name()) : OTHER;
    }
}
