package io.morphweave.weaver.internal.bytecode;

import io.morphweave.weaver.internal.bytecode.Instruction.Frame;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Expands the frames of a {@code StackMapTable} (JVMS 4.7.4). */
final class FrameReader {
    private static final List<FrameType> BY_TAG = List.of(
            FrameType.TOP,
            FrameType.INT,
            FrameType.FLOAT,
            FrameType.DOUBLE,
            FrameType.LONG,
            FrameType.NULL,
            FrameType.UNINITIALIZED_THIS);

    private final ByteBuffer table;
    private final PoolReader pool;
    private final Labels labels;

    FrameReader(byte[] table, PoolReader pool, Labels labels) {
        this.table = ByteBuffer.wrap(table);
        this.pool = pool;
        this.labels = labels;
    }

    /** The frames by offset, given the locals on entry. */
    Map<Integer, Frame> read(List<FrameType> entry) {
        Map<Integer, Frame> frames = new HashMap<>();
        List<FrameType> locals = new ArrayList<>(entry);
        int offset = -1;
        for (int count = table.getChar(); count > 0; count--) {
            int kind = table.get() & 0xFF;
            offset += 1 + (kind < 2 * FrameWriter.ONE_ITEM ? kind % FrameWriter.ONE_ITEM : table.getChar());
            List<FrameType> stack = new ArrayList<>();
            if (kind == FrameWriter.FULL) {
                locals.clear();
                readLocals(table.getChar(), locals);
                for (int i = table.getChar(); i > 0; i--) {
                    stack.add(readType());
                }
            } else if (kind >= FrameWriter.SAME_EXTENDED) {
                readLocals(kind - FrameWriter.SAME_EXTENDED, locals);
            } else if (kind > FrameWriter.ONE_ITEM_EXTENDED) {
                chop(FrameWriter.SAME_EXTENDED - kind, locals);
            } else if (kind >= FrameWriter.ONE_ITEM) {
                stack.add(readType());
            }
            frames.put(offset, new Frame(new ArrayList<>(locals), stack));
        }
        return frames;
    }

    private void readLocals(int count, List<FrameType> locals) {
        for (int i = 0; i < count; i++) {
            readType().addTo(locals);
        }
    }

    private static void chop(int count, List<FrameType> locals) {
        for (int i = 0; i < count; i++) {
            int size = locals.size();
            boolean isWide = size > 1 && locals.get(size - 2).size() == 2;
            locals.subList(size - (isWide ? 2 : 1), size).clear();
        }
    }

    private FrameType readType() {
        int tag = table.get();
        return switch (tag) {
            case FrameType.OBJECT_TAG -> FrameType.object(pool.className(table.getChar()));
            case FrameType.UNINITIALIZED_TAG -> FrameType.uninitialized(labels.at(table.getChar()));
            default -> BY_TAG.get(tag);
        };
    }
}
