package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Body.Handler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Frame;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javassist.bytecode.Opcode;

/**
 * Has the handler of an optional exception catch everything and test it with {@code instanceof}, since the verifier
 * loads every catch type. What fails the test is thrown again, to the handlers that would have come next.
 */
final class CatchTests {
    private final Map<Label, Frame> frames;

    /** How many instructions stand before each label. */
    private final Map<Label, Integer> places = new HashMap<>();

    private final List<Instruction> code;
    private final List<Handler> handlers;
    private final List<Handler> ofTests = new ArrayList<>();

    private CatchTests(Body body) {
        this.frames = framesOf(body);
        this.code = new ArrayList<>(body.instructions());
        this.handlers = new ArrayList<>(body.handlers());
        int count = 0;
        for (Instruction instruction : code) {
            if (instruction instanceof Label label) {
                places.put(label, count);
            }
            count += instruction.opcode() == Instruction.NONE ? 0 : 1;
        }
    }

    static Body addTo(Body body, OptionalTypes optional) {
        if (body.handlers().isEmpty()) {
            return body;
        }
        CatchTests tests = new CatchTests(body);
        // The last first, so that each test knows where the later handlers now lead.
        for (int i = body.handlers().size() - 1; i >= 0; i--) {
            String type = body.handlers().get(i).type();
            if (type != null && optional.contains(Descriptors.ofClass(type))) {
                tests.replace(i, type);
            }
        }
        tests.handlers.addAll(tests.ofTests);
        return new Body(tests.code, tests.handlers, body.variables());
    }

    /** The frame at each label that has one. Of several with no code between them, the last counts. */
    static Map<Label, Frame> framesOf(Body body) {
        Map<Label, Frame> frames = new HashMap<>();
        List<Label> here = new ArrayList<>();
        Frame frame = null;
        for (Instruction instruction : body.instructions()) {
            if (instruction instanceof Label label) {
                here.add(label);
            } else if (instruction instanceof Frame next) {
                frame = next;
            } else if (instruction.opcode() != Instruction.NONE) {
                for (int i = 0; frame != null && i < here.size(); i++) {
                    frames.put(here.get(i), frame);
                }
                here.clear();
                frame = null;
            }
        }
        return frames;
    }

    private void replace(int index, String type) {
        Handler handler = handlers.get(index);
        int start = placeOf(handler.start());
        int end = placeOf(handler.end());
        if (start >= end) {
            return;
        }
        Label test = new Label();
        Label other = new Label();
        Label done = new Label();
        Frame caught = new Frame(
                Objects.requireNonNull(frames.get(handler.target())).locals(),
                List.of(FrameType.object(ClassType.THROWABLE.name())));
        code.addAll(List.of(
                test,
                caught,
                new Instruction.Plain(Opcode.DUP),
                new Instruction.TypeOp(Opcode.INSTANCEOF, type),
                new Instruction.Jump(Opcode.IFEQ, other),
                new Instruction.TypeOp(Opcode.CHECKCAST, type),
                new Instruction.Jump(Opcode.GOTO, handler.target()),
                other,
                caught,
                new Instruction.Plain(Opcode.ATHROW),
                done));
        handlers.set(index, new Handler(handler.start(), handler.end(), test, null));
        // A later handler is a sibling or lies further out, so it covers all of the range or none.
        for (Handler later : handlers.subList(index + 1, handlers.size())) {
            if (placeOf(later.start()) <= start && start < placeOf(later.end())) {
                ofTests.add(new Handler(test, done, later.target(), later.type()));
            }
        }
    }

    private int placeOf(Label label) {
        return Objects.requireNonNull(places.get(label));
    }
}
