package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.gradual.OpenOverrides;
import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.plan.Choice;
import io.morphweave.typesystem.internal.plan.Link;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import java.util.List;
import javassist.bytecode.ConstPool;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Writes the code around the bodies of extension methods: the choice among them, their lock, and what stands for a missing one. */
public final class Selectors {
    private static final String RUNTIME = "io/morphweave/runtime/internal/Extensions";
    private static final PoolConstant.Handle BOOTSTRAP = new PoolConstant.Handle(
            ConstPool.REF_invokeStatic,
            RUNTIME,
            "bootstrap",
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                    + "Ljava/lang/invoke/MethodHandle;Ljava/lang/String;ILjava/lang/String;)Ljava/lang/invoke/CallSite;",
            false);

    private Selectors() {}

    /** The code of an abstract add, for a method that has the receiver in its first slot. */
    public static Assembler noBody(String writtenName) {
        Assembler code = new Assembler();
        code.load(Descriptors.OBJECT, 0);
        code.push(writtenName);
        code.member(
                Opcode.INVOKESTATIC,
                RUNTIME,
                "noBody",
                "(Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/AbstractMethodError;");
        code.op(Opcode.ATHROW);
        return code;
    }

    static Body select(Attempt attempt, Extensions.Selector selector) {
        Host host = attempt.host();
        String descriptor = selector.descriptor();
        Emitter out = new Emitter(attempt, Descriptors.parameterSize(descriptor));
        Assembler code = out.code();
        code.load(Descriptors.OBJECT, 0);
        code.member(Opcode.INVOKEVIRTUAL, ClassType.OBJECT.name(), "getClass", "()Ljava/lang/Class;");
        code.op(Opcode.POP);
        List<Choice> choices = selector.link().choices();
        Choice base = choices.get(choices.size() - 1);
        for (Choice choice : choices) {
            Instruction.Label next = new Instruction.Label();
            for (String test : choice.tests()) {
                out.isInstance(0, Descriptors.ofClass(test));
                code.add(new Instruction.Jump(Opcode.IFEQ, next));
            }
            Action action = actionOf(host, selector.link().name(), choice);
            String position = choice.match().rule().isSame(base.match().rule())
                    ? null
                    : OpenOverrides.guardOf(choice.match().rule(), base.match().rule());
            Guard guard = position == null ? null : new Guard(host.file(), host::canAccess, host.universe(), position);
            loadOperands(out, descriptor, action, choice, guard);
            action.emit(out);
            String result = guard == null
                    ? action.result()
                    : guard.check(action.result(), Descriptors.result(base.descriptor()), code);
            out.convert(Shape.of(result), Shape.of(Descriptors.result(descriptor)));
            code.returnValue(Descriptors.result(descriptor));
            if (!choice.tests().isEmpty()) {
                code.add(next);
                code.add(new Instruction.Frame(FrameType.onEntry(host.name(), "", descriptor, true), List.of()));
            }
        }
        return code.body();
    }

    private static void loadOperands(
            Emitter out, String descriptor, Action action, Choice choice, @Nullable Guard guard) {
        List<String> given = Descriptors.parameters(descriptor);
        int slot = 0;
        for (int i = 0; i < given.size(); i++) {
            String type = given.get(i);
            Shape wanted = action.operands().get(i);
            if (guard == null || i == 0) {
                out.load(Shape.of(type), slot, wanted);
            } else {
                out.code().load(type, slot);
                out.convert(
                        Shape.of(guard.check(
                                type,
                                Descriptors.parameters(choice.descriptor()).get(i - 1),
                                out.code())),
                        wanted);
            }
            slot += Descriptors.size(type);
        }
    }

    /** Makes the call while it holds the monitor of the receiver or, for a static method, of the target's class. */
    static Body locked(Attempt attempt, Match match, Instruction.MemberOp call) {
        int lock = Descriptors.parameterSize(call.descriptor());
        Emitter out = new Emitter(attempt, lock + 1);
        Assembler code = out.code();
        if (match.declaration().is(Flags.STATIC)) {
            ConstantValue.pushClass(Descriptors.ofClass(match.target().name()), out);
        } else {
            code.load(Descriptors.OBJECT, 0);
        }
        code.op(Opcode.DUP);
        code.store(Descriptors.OBJECT, lock);
        code.op(Opcode.MONITORENTER);
        Instruction.Label start = new Instruction.Label();
        Instruction.Label end = new Instruction.Label();
        Instruction.Label failed = new Instruction.Label();
        code.add(start);
        code.loadParameters(call.descriptor(), 0);
        code.add(call);
        code.add(end);
        code.load(Descriptors.OBJECT, lock);
        code.op(Opcode.MONITOREXIT);
        code.returnValue(Descriptors.result(call.descriptor()));
        List<FrameType> locals = FrameType.onEntry(call.owner(), "", call.descriptor(), true);
        locals.add(FrameType.of(Descriptors.OBJECT));
        code.add(failed);
        code.add(new Instruction.Frame(locals, List.of(FrameType.object(ClassType.THROWABLE.name()))));
        code.load(Descriptors.OBJECT, lock);
        code.op(Opcode.MONITOREXIT);
        code.op(Opcode.ATHROW);
        code.body().handlers().add(new Body.Handler(start, end, failed, null));
        return code.body();
    }

    private static Action actionOf(Host host, String name, Choice choice) {
        Link.Direct woven = choice.woven();
        if (woven != null && CompetingCall.suits(woven)) {
            Instruction.MemberOp call = host.extensions()
                    .callOf(woven, choice.match().rule().aspect().name());
            return new Action.Invocation(shapes(call.descriptor()), Descriptors.result(call.descriptor()), call);
        } else if (woven != null) {
            return new MemberCall(host, woven.owner().name(), woven.member(), Markers.Access.CALL)
                    .action(shapes(choice.descriptor()), true);
        }
        Instruction.MemberOp body = host.extensions().callOf(name, choice);
        Choice.Rival rival = choice.rival();
        Instruction call = body;
        if (rival != null) {
            call = new Instruction.Indy(
                    name,
                    body.descriptor(),
                    new PoolConstant.Bootstrap(
                            BOOTSTRAP,
                            List.of(
                                    new PoolConstant.Handle(
                                            ConstPool.REF_invokeStatic,
                                            body.owner(),
                                            body.name(),
                                            body.descriptor(),
                                            body.isInterface()),
                                    new PoolConstant.Literal(rival.descriptor()),
                                    new PoolConstant.Literal(rival.yieldsToClasses() ? 1 : 0),
                                    new PoolConstant.Literal(
                                            String.join(";", rival.targets()).replace('/', '.')))));
        }
        return new Action.Invocation(shapes(body.descriptor()), Descriptors.result(body.descriptor()), call);
    }

    private static List<Shape> shapes(String descriptor) {
        return Descriptors.parameters(descriptor).stream().map(Shape::of).toList();
    }
}
