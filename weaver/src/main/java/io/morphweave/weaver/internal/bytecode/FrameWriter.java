package io.morphweave.weaver.internal.bytecode;

import java.util.ArrayList;
import java.util.List;

/** Writes a {@code StackMapTable} (JVMS 4.7.4), each frame in its shortest form. */
final class FrameWriter {
    static final int ONE_ITEM = 64;
    static final int ONE_ITEM_EXTENDED = 247;
    static final int SAME_EXTENDED = 251;
    static final int FULL = 255;
    private static final int MAX_DIFFERENCE = 3;

    private final PoolWriter pool;
    private final InstructionWriter code;
    private final Bytes table = new Bytes();
    private List<FrameType> previous;
    private int previousOffset = -1;
    private int count;

    FrameWriter(List<FrameType> entry, PoolWriter pool, InstructionWriter code) {
        this.pool = pool;
        this.code = code;
        this.previous = compact(entry);
        table.u2(0);
    }

    void write(int offset, Instruction.Frame frame) {
        List<FrameType> locals = compact(frame.locals());
        List<FrameType> stack = frame.stack();
        int delta = offset - previousOffset - 1;
        int difference = locals.size() - previous.size();
        int shared = Math.min(locals.size(), previous.size());
        boolean agree = locals.subList(0, shared).equals(previous.subList(0, shared));
        if (agree && difference == 0 && stack.size() <= 1) {
            if (delta < ONE_ITEM) {
                table.u1(stack.size() * ONE_ITEM + delta);
            } else {
                table.u1(stack.isEmpty() ? SAME_EXTENDED : ONE_ITEM_EXTENDED);
                table.u2(delta);
            }
            writeTypes(stack);
        } else if (agree && stack.isEmpty() && Math.abs(difference) <= MAX_DIFFERENCE) {
            table.u1(SAME_EXTENDED + difference);
            table.u2(delta);
            writeTypes(locals.subList(shared, locals.size()));
        } else {
            table.u1(FULL);
            table.u2(delta);
            table.u2(locals.size());
            writeTypes(locals);
            table.u2(stack.size());
            writeTypes(stack);
        }
        previous = locals;
        previousOffset = offset;
        count++;
    }

    byte[] toArray() {
        table.set(0, count);
        return table.toArray();
    }

    /** One entry for each value, and no unusable slots at the end. */
    private static List<FrameType> compact(List<FrameType> slots) {
        List<FrameType> values = new ArrayList<>(slots.size());
        int end = slots.size();
        while (end > 0 && slots.get(end - 1).equals(FrameType.TOP)) {
            end--;
        }
        for (int slot = 0; slot < end; slot += slots.get(slot).size()) {
            values.add(slots.get(slot));
        }
        return values;
    }

    private void writeTypes(List<FrameType> types) {
        for (FrameType type : types) {
            table.u1(type.tag());
            if (type.tag() == FrameType.OBJECT_TAG) {
                table.u2(pool.className(type.name()));
            } else if (type.tag() == FrameType.UNINITIALIZED_TAG) {
                table.u2(code.offsetOf(type.creation()));
            }
        }
    }
}
