package io.morphweave.weaver.internal.template;

import io.morphweave.weaver.internal.bytecode.Instruction;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An instruction of a template, with the values it takes and gives. Constant once the flow is traced. */
final class Step {
    /** What the copier does with an instruction. */
    enum Role {
        /** Copied as it is. */
        PLAIN,
        FRAME,
        LOAD,
        STORE,
        POP,
        RETURN,
        /** Joins a receiver and the context; in a copy the receiver goes on alone. */
        BIND,
        MARKER,
        /** Gives the context of a round of an unrolled loop. */
        ROUND,
        /** Creates a lambda that captures the context, and so is copied too. */
        LAMBDA,
        /** A cast that is not copied by itself: it belongs to the marker before it, or names {@code Bound}. */
        ABSORBED
    }

    final int index;
    final Instruction instruction;
    final Role role;

    /** The descriptors of the operands, unless the role is plain. */
    final List<String> operandTypes;

    /** The operands, unless the role is plain; for a frame, its stack. */
    final List<Web> operands = new ArrayList<>(0);

    /** For a frame, the web in each usable slot. */
    final List<Web> locals = new ArrayList<>(0);

    /** The variable that is loaded, stored or incremented. */
    @Nullable
    Web variable;

    @Nullable
    Web result;

    /** The class that a marker's result is cast to at once. */
    @Nullable
    String cast;

    Step(int index, Instruction instruction, Role role, List<String> operandTypes) {
        this.index = index;
        this.instruction = instruction;
        this.role = role;
        this.operandTypes = operandTypes;
    }

    Web variable() {
        return Objects.requireNonNull(variable).root();
    }
}
