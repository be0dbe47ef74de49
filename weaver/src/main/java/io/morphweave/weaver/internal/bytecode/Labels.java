package io.morphweave.weaver.internal.bytecode;

import io.morphweave.weaver.internal.bytecode.Instruction.Label;
import org.jspecify.annotations.Nullable;

/** The labels of code that is being read, by offset. */
final class Labels {
    private final @Nullable Label[] labels;

    Labels(int codeLength) {
        labels = new Label[codeLength + 1];
    }

    Label at(int offset) {
        Label label = labels[offset];
        if (label == null) {
            label = new Label();
            labels[offset] = label;
        }
        return label;
    }

    @Nullable
    Label find(int offset) {
        return labels[offset];
    }
}
