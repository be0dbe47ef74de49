package io.morphweave.weaver.internal.rewrite;

import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.CodeReader;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.Opcode;

/** Gives the results of a method's advised sites the types that their helpers do not declare. */
final class ResultCasts {
    private static final Set<Integer> TAKE_ANY_OBJECT =
            Set.of(Opcode.POP, Opcode.CHECKCAST, Opcode.INSTANCEOF, Opcode.IFNULL, Opcode.IFNONNULL);

    private ResultCasts() {}

    /**
     * Leaves the method as it is if it would grow too large.
     *
     * @param results the type to cast to, by the name of the helper
     * @throws io.morphweave.typesystem.DiagnosticException if it would
     */
    static void addTo(MethodInfo method, Map<String, String> results, Host host, CodeReader reader) {
        Body body = reader.read(method);
        List<Instruction> written = body.instructions();
        List<Instruction> code = new ArrayList<>();
        List<Instruction> casts = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            code.add(written.get(i));
            String type = written.get(i) instanceof Instruction.MemberOp call
                            && call.owner().equals(host.name())
                    ? results.get(call.name())
                    : null;
            if (type != null && needsType(written.subList(i + 1, written.size()))) {
                Instruction cast = new Instruction.TypeOp(Opcode.CHECKCAST, Descriptors.internalName(type));
                code.add(cast);
                casts.add(cast);
            }
        }
        if (casts.isEmpty()) {
            return;
        }
        CodeAttribute before = method.getCodeAttribute();
        CodeAttribute after = host.encode(
                new Body(code, body.handlers(), body.variables()),
                method.getName(),
                method.getDescriptor(),
                method.getAccessFlags());
        after.setMaxStack(before.getMaxStack());
        after.setMaxLocals(before.getMaxLocals());
        CodeTypeAnnotations.carryOver(before, after, Initialisers.insertedIndexes(code, casts), new int[0]);
        Host.replaceCode(method, after);
    }

    private static boolean needsType(List<Instruction> following) {
        for (Instruction next : following) {
            if (next instanceof Instruction.Frame || next.opcode() > Opcode.NOP) {
                return !TAKE_ANY_OBJECT.contains(next.opcode());
            }
        }
        return true;
    }
}
