package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.plan.Link;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.List;
import javassist.bytecode.Opcode;

/**
 * Writes the call of a method that several interfaces may get. A receiver from outside the weave can inherit two of
 * them, and the runtime then says so in place of the JVM's linkage error.
 */
final class CompetingCall {
    private static final String ERROR = "java/lang/IncompatibleClassChangeError";

    private CompetingCall() {}

    static boolean suits(Link.Direct link) {
        return link.owner().isInterface() && !link.member().is(Flags.STATIC);
    }

    static Body write(Attempt attempt, Extensions.Competing call) {
        Host host = attempt.host();
        Link.Direct link = call.link();
        MemberCall target = new MemberCall(host, link.owner().name(), link.member(), Markers.Access.CALL);
        Action action =
                target.action(target.parameters().stream().map(Shape::of).toList(), true);
        Emitter out = new Emitter(attempt, Descriptors.parameterSize(call.descriptor()));
        Assembler code = out.code();
        int slot = 0;
        List<String> given = Descriptors.parameters(call.descriptor());
        for (int i = 0; i < given.size(); i++) {
            out.load(Shape.of(given.get(i)), slot, action.operands().get(i));
            slot += Descriptors.size(given.get(i));
        }
        Instruction.Label start = new Instruction.Label();
        Instruction.Label end = new Instruction.Label();
        Instruction.Label failed = new Instruction.Label();
        code.add(start);
        action.emit(out);
        code.add(end);
        out.convert(Shape.of(action.result()), Shape.of(Descriptors.result(call.descriptor())));
        code.returnValue(Descriptors.result(call.descriptor()));
        code.add(failed);
        code.add(new Instruction.Frame(
                FrameType.onEntry(host.name(), "", call.descriptor(), true), List.of(FrameType.object(ERROR))));
        code.load(Descriptors.OBJECT, 0);
        code.push(link.member().name());
        code.push(call.aspect().replace('/', '.'));
        code.member(
                Opcode.INVOKESTATIC,
                "io/morphweave/runtime/internal/Conflicts",
                "explain",
                "(L" + ERROR + ";Ljava/lang/Object;Ljava/lang/String;Ljava/lang/String;)Ljava/lang/Throwable;");
        code.op(Opcode.ATHROW);
        code.body().handlers().add(new Body.Handler(start, end, failed, ERROR));
        return code.body();
    }
}
