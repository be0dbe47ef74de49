package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Operation;
import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.typesystem.internal.model.Member;
import io.morphweave.typesystem.internal.plan.Mangling;
import io.morphweave.typesystem.internal.plan.Match;
import io.morphweave.weaver.internal.bytecode.Assembler;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.FrameType;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import io.morphweave.weaver.internal.template.CompiledAspect.Marker;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javassist.bytecode.Opcode;
import org.jspecify.annotations.Nullable;

/** Writes the method behind a real context: a switch over the sites of one declaration, or of one loop in it. */
final class Dispatchers {
    static final String STEM = "$context";
    static final String DESCRIPTOR = "(IILjava/lang/Object;[Ljava/lang/Object;)Ljava/lang/Object;";

    private static final String CONTEXT = Descriptors.ofClass(Markers.CONTEXT);
    private static final int ACCESSES = Markers.Access.values().length;
    private static final int SITE = 0;
    private static final int ACCESS = 1;
    private static final int RECEIVER = 2;
    private static final int ARGUMENTS = 3;

    private Dispatchers() {}

    /** The receiver is an operand of each site, so the context captures nothing and is made once. */
    static Instruction.Indy context(Host host, String dispatcher, boolean isSerialisable) {
        Instruction.Indy creation = Lambdas.over(host, dispatcher, DESCRIPTOR, CONTEXT, "apply");
        return isSerialisable ? Lambdas.serialisable(creation) : creation;
    }

    /** A stream holds this name, so it stands for the same match in every weave, whatever else the host gets. */
    static String serialName(Match match, @Nullable Round round) {
        Member member = match.member();
        return Mangling.suffixed(
                STEM,
                String.join(
                        ";",
                        match.rule().aspect().name(),
                        String.valueOf(match.declaration().index()),
                        member == null ? "" : member.owner() + "." + member.name() + member.descriptor(),
                        String.valueOf(round == null ? Site.NO_LOOP : round.loop()),
                        (round == null ? match : round.match()).bindings().key()));
    }

    @SuppressWarnings("EnumOrdinal") // The ordinals are the runtime's constants.
    static Body body(Attempt attempt, Actions actions, @Nullable Round round) {
        Map<Integer, Marker> markers = new TreeMap<>();
        for (Marker marker :
                attempt.subject().aspect().markers(attempt.subject().match().declaration())) {
            if (marker.site().loop() == (round == null ? Site.NO_LOOP : round.loop())) {
                markers.put(marker.site().id() * ACCESSES + marker.access().ordinal(), marker);
            }
        }
        Emitter out = new Emitter(attempt, ARGUMENTS + 1);
        Assembler code = out.code();
        if (markers.isEmpty()) {
            code.op(Opcode.ACONST_NULL);
            code.op(Opcode.ARETURN);
            return code.body();
        }
        List<Label> cases = new ArrayList<>();
        for (int i = 0; i < markers.size(); i++) {
            cases.add(new Label());
        }
        code.load("I", SITE);
        code.push(ACCESSES);
        code.op(Opcode.IMUL);
        code.load("I", ACCESS);
        code.op(Opcode.IADD);
        code.add(new Instruction.Switch(Opcode.LOOKUPSWITCH, List.copyOf(markers.keySet()), cases, cases.get(0)));
        Instruction.Frame entry =
                new Instruction.Frame(FrameType.onEntry(attempt.host().name(), "", DESCRIPTOR, true), List.of());
        Iterator<Label> label = cases.iterator();
        for (Marker marker : markers.values()) {
            code.add(label.next());
            code.add(entry);
            Site site = marker.site();
            perform(
                    site.operation() instanceof Operation.Loop
                            ? new LoopStart(attempt, Round.allOf(site, round, attempt))
                            : actions.of(site, marker.access(), true),
                    out);
        }
        return code.body();
    }

    private static void perform(Action action, Emitter out) {
        Assembler code = out.code();
        List<Shape> operands = action.operands();
        out.load(Shape.OBJECT, RECEIVER, operands.get(0));
        for (int i = 1; i < operands.size(); i++) {
            code.load(Descriptors.OBJECT, ARGUMENTS);
            code.push(i - 1);
            code.op(Opcode.AALOAD);
            out.convert(Shape.OBJECT, operands.get(i));
        }
        action.emit(out);
        code.box(action.result());
        code.op(Opcode.ARETURN);
    }
}
