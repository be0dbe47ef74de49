package io.morphweave.weaver.internal.template;

import io.morphweave.typesystem.internal.aspect.Site;
import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.Opcode;

/** Writes the methods that only pass their parameters on. */
final class Delegations {
    private Delegations() {}

    /** Runs a template where it is, for a host that cannot hold a copy. */
    static Body toTemplate(Attempt attempt, Template template, Entry entry) {
        List<Shape> operands = new ArrayList<>();
        for (String parameter : template.parameters()) {
            operands.add(Shape.of(parameter));
        }
        Instruction call = new Instruction.MemberOp(
                Opcode.INVOKESTATIC, attempt.subject().aspect().name(), template.name(), template.descriptor(), false);
        new Inliner(attempt).warnOfFieldsBehind(call);
        return to(new Action.Invocation(operands, Descriptors.result(template.descriptor()), call), attempt, entry);
    }

    /** The body of a stub, which stands for a site in ordinary code. */
    static Body toSite(Attempt attempt, Site site, Markers.Access access, String descriptor) {
        List<Shape> parameters = new ArrayList<>();
        for (String parameter : Descriptors.parameters(descriptor)) {
            parameters.add(Shape.of(parameter));
        }
        return to(attempt.action(site, access), attempt, Entry.ofStatic(parameters, Descriptors.result(descriptor)));
    }

    private static Body to(Action action, Attempt attempt, Entry entry) {
        int freeSlot = entry.firstSlot();
        for (Shape parameter : entry.parameters()) {
            freeSlot += parameter.size();
        }
        Emitter out = new Emitter(attempt, freeSlot);
        int slot = entry.firstSlot();
        for (int i = 0; i < entry.parameters().size(); i++) {
            out.load(entry.parameters().get(i), slot, action.operands().get(i));
            slot += entry.parameters().get(i).size();
        }
        action.emit(out);
        out.convert(Shape.of(action.result()), entry.result());
        out.code().returnValue(entry.result().type());
        return out.code().body();
    }
}
