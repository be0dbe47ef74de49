package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.internal.model.Flags;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.typesystem.internal.plan.Planner;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.template.SourceNames;
import java.util.List;
import javassist.bytecode.Opcode;

/** Applies {@code after X.new()}. Each piece is a private method, and {@code new$after} runs those whose turn it is. */
final class AfterAdvice {
    private static final String ALL = "new$after";
    private static final int HIDDEN = Flags.PRIVATE | Flags.SYNTHETIC;

    private AfterAdvice() {}

    /** @param advice in the order in which it runs */
    static void apply(Host host, List<Match> advice, Planner planner) {
        Turns turns = new Turns(host, planner);
        Assembler all = new Assembler();
        for (int i = 0; i < advice.size(); i++) {
            Match match = advice.get(i);
            host.workOn(match, "new");
            String name = "new$advice" + i + SourceNames.suffix(match);
            host.addMethod(HIDDEN, name, "()V", host.specialise(match, "()V", HIDDEN, null));
            Instruction.Label next = new Instruction.Label();
            turns.take(match, next, all);
            all.load(Descriptors.OBJECT, 0);
            all.add(host.call(HIDDEN, name, "()V"));
            all.add(next);
            all.add(new Instruction.Frame(List.of(FrameType.object(host.name())), List.of()));
        }
        all.op(Opcode.RETURN);
        host.addMethod(HIDDEN, ALL, "()V", all);
        ConstructorEnds.call(host, ALL);
    }
}
