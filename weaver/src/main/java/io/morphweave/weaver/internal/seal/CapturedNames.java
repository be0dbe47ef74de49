package io.morphweave.weaver.internal.seal;

import io.morphweave.weaver.internal.bytecode.Body;
import io.morphweave.weaver.internal.bytecode.Descriptors;
import io.morphweave.weaver.internal.bytecode.Instruction;
import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import io.morphweave.weaver.internal.bytecode.PoolConstant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javassist.bytecode.MethodInfo;
import org.jspecify.annotations.Nullable;

/** Names the variables that a lambda captures, which ecj leaves out of its table, so that a debugger shows them. */
final class CapturedNames {
    private final OpenClass type;
    private final Map<String, MethodInfo> unnamed = new HashMap<>();

    private CapturedNames(OpenClass type) {
        this.type = type;
    }

    static void addTo(OpenClass type) {
        CapturedNames names = new CapturedNames(type);
        List<MethodInfo> others = new ArrayList<>();
        for (MethodInfo method : type.methods()) {
            if (method.getName().startsWith("lambda$")) {
                names.unnamed.put(method.getName() + method.getDescriptor(), method);
            } else {
                others.add(method);
            }
        }
        for (int i = 0; i < others.size() && !names.unnamed.isEmpty(); i++) {
            // It makes serialisable lambdas too, but not from their variables.
            if (!others.get(i).getName().equals("$deserializeLambda$")) {
                names.passOn(type.code(others.get(i)));
            }
        }
    }

    private void passOn(Body creator) {
        List<Instruction> code = creator.instructions();
        for (int at = 0; at < code.size(); at++) {
            if (code.get(at) instanceof Instruction.Indy creation) {
                PoolConstant.Handle handle = creation.lambdaBody();
                MethodInfo lambda = handle == null || !handle.owner().equals(type.name())
                        ? null
                        : unnamed.remove(handle.name() + handle.descriptor());
                if (lambda != null) {
                    passOn(name(lambda, Descriptors.parameters(creation.descriptor()), creator, at));
                }
            }
        }
    }

    /** The captured values are loaded just before the creation, and are the lambda's first parameters. */
    private Body name(MethodInfo lambda, List<String> captured, Body creator, int creation) {
        Body body = type.code(lambda);
        Label start = new Label();
        Label end = new Label();
        List<Body.Variable> rows = new ArrayList<>();
        int slot = captured.stream().mapToInt(Descriptors::size).sum();
        int at = creation;
        for (int i = captured.size() - 1; i >= 0; i--) {
            slot -= Descriptors.size(captured.get(i));
            do {
                at--;
            } while (at > 0 && creator.instructions().get(at).opcode() == Instruction.NONE);
            if (at < 0 || !(creator.instructions().get(at) instanceof Instruction.Local load) || load.isStore()) {
                break;
            }
            Body.Variable source = variableAt(creator, at, load.slot());
            if (source != null && !source.name().equals("this")) {
                rows.add(0, new Body.Variable(source.name(), captured.get(i), source.signature(), start, end, slot));
            }
        }
        if (rows.isEmpty()) {
            return body;
        }
        List<Instruction> code = new ArrayList<>(body.instructions());
        code.add(0, start);
        code.add(end);
        rows.addAll(body.variables());
        Body named = new Body(code, body.handlers(), rows);
        type.replaceCode(lambda, named);
        return named;
    }

    private static Body.@Nullable Variable variableAt(Body body, int at, int slot) {
        for (Body.Variable variable : body.variables()) {
            if (variable.slot() == slot
                    && body.instructions().indexOf(variable.start()) < at
                    && at < body.instructions().indexOf(variable.end())) {
                return variable;
            }
        }
        return null;
    }
}
