package io.morphweave.weaver.internal.bytecode;

import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code of one method. Its lists may be edited in place. */
public record Body(List<Instruction> instructions, List<Handler> handlers, List<Variable> variables) {
    /** An exception handler; one without a type catches everything. */
    public record Handler(
            Label start, Label end, Label target, @Nullable String type) {}

    /** What a debugger shows of a local variable. */
    public record Variable(
            String name, String descriptor, @Nullable String signature, Label start, Label end, int slot) {}

    public static Body empty() {
        return new Body(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
