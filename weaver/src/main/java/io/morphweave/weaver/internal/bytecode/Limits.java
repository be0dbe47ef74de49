package io.morphweave.weaver.internal.bytecode;

/** Finds how much stack and how many locals a body needs. Its frames give the height at each join. */
final class Limits {
    private Limits() {}

    static int stack(Body body) {
        int max = body.handlers().isEmpty() ? 0 : 1;
        int height = 0;
        for (Instruction instruction : body.instructions()) {
            if (instruction instanceof Instruction.Frame frame) {
                height = 0;
                for (FrameType type : frame.stack()) {
                    height += type.size();
                }
            } else {
                height += StackEffect.growth(instruction);
            }
            max = Math.max(max, height);
        }
        return max;
    }

    static int locals(Body body, int parameterSize) {
        int max = parameterSize;
        for (Instruction instruction : body.instructions()) {
            if (instruction instanceof Instruction.Local local) {
                max = Math.max(max, local.slot() + local.size());
            } else if (instruction instanceof Instruction.Frame frame) {
                max = Math.max(max, frame.locals().size());
            }
        }
        for (Body.Variable variable : body.variables()) {
            max = Math.max(max, variable.slot() + Descriptors.size(variable.descriptor()));
        }
        return max;
    }
}
