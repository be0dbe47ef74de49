package io.morphweave.weaver.internal.rewrite;

import io.morphweave.weaver.internal.bytecode.BodyOverload;
import java.nio.ByteBuffer;
import java.util.BitSet;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.CodeAttribute;
import javassist.bytecode.CodeIterator;
import javassist.bytecode.TypeAnnotationsAttribute;

/** Moves the type annotations inside a method's code along with their instructions (JVMS 4.7.20). */
final class CodeTypeAnnotations {
    private static final int LOCAL_VARIABLE = 0x40;
    private static final int RESOURCE_VARIABLE = 0x41;
    private static final int EXCEPTION_PARAMETER = 0x42;
    private static final int FIRST_WITH_TYPE_ARGUMENT = 0x47;

    private final ByteBuffer table;
    private final int[] moved;
    private final int[] handlers;
    private final int firstMarkerSlot;

    private CodeTypeAnnotations(byte[] table, int[] moved, int[] handlers, int firstMarkerSlot) {
        this.table = ByteBuffer.wrap(table);
        this.moved = moved;
        this.handlers = handlers;
        this.firstMarkerSlot = firstMarkerSlot;
    }

    /**
     * @param inserted the indexes of the instructions that only {@code after} has
     * @param handlers the new index of each exception handler; empty if they keep their places
     */
    static void carryOver(CodeAttribute before, CodeAttribute after, BitSet inserted, int[] handlers) {
        carryOver(before, after, inserted, handlers, Integer.MAX_VALUE);
    }

    /** For the code of a {@link BodyOverload}, which has the same instructions. */
    static void carryToOverload(CodeAttribute before, CodeAttribute after, int firstMarkerSlot) {
        carryOver(before, after, new BitSet(), new int[0], firstMarkerSlot);
    }

    private static void carryOver(
            CodeAttribute before, CodeAttribute after, BitSet inserted, int[] handlers, int firstMarkerSlot) {
        for (AttributeInfo attribute : before.getAttributes()) {
            if (attribute instanceof TypeAnnotationsAttribute) {
                byte[] table = attribute.get().clone();
                new CodeTypeAnnotations(table, movedOffsets(before, after, inserted), handlers, firstMarkerSlot).move();
                after.getAttributes().add(new AttributeInfo(after.getConstPool(), attribute.getName(), table));
            }
        }
    }

    private static int[] movedOffsets(CodeAttribute before, CodeAttribute after, BitSet inserted) {
        int[] moved = new int[before.getCodeLength() + 1];
        CodeIterator old = before.iterator();
        CodeIterator now = after.iterator();
        try {
            for (int index = 0; now.hasNext(); index++) {
                int offset = now.next();
                if (!inserted.get(index)) {
                    moved[old.next()] = offset;
                }
            }
        } catch (BadBytecode e) {
            throw new IllegalStateException("code that was just decoded is malformed", e);
        }
        moved[before.getCodeLength()] = after.getCodeLength();
        return moved;
    }

    private void move() {
        for (int count = table.getChar(); count > 0; count--) {
            moveTarget(table.get());
            skip(2 * Byte.toUnsignedInt(table.get()));
            skipAnnotation();
        }
    }

    private void moveTarget(int kind) {
        if (kind == LOCAL_VARIABLE || kind == RESOURCE_VARIABLE) {
            for (int ranges = table.getChar(); ranges > 0; ranges--) {
                int start = table.getChar(table.position());
                int end = start + table.getChar(table.position() + 2);
                table.putChar(move(start)).putChar((char) (move(end) - move(start)));
                table.putChar((char) BodyOverload.moved(table.getChar(table.position()), firstMarkerSlot));
            }
        } else if (kind == EXCEPTION_PARAMETER) {
            int handler = table.getChar(table.position());
            table.putChar((char) (handler < handlers.length ? handlers[handler] : handler));
        } else {
            table.putChar(move(table.getChar(table.position())));
            skip(kind >= FIRST_WITH_TYPE_ARGUMENT ? 1 : 0);
        }
    }

    /** javac writes offsets past the code for what it optimised away. */
    private char move(int offset) {
        return (char) (offset < moved.length ? moved[offset] : offset);
    }

    private void skipAnnotation() {
        skip(2);
        for (int pairs = table.getChar(); pairs > 0; pairs--) {
            skip(2);
            skipValue();
        }
    }

    private void skipValue() {
        switch (table.get()) {
            case '@' -> skipAnnotation();
            case 'e' -> skip(4);
            case '[' -> {
                for (int count = table.getChar(); count > 0; count--) {
                    skipValue();
                }
            }
            default -> skip(2);
        }
    }

    private void skip(int bytes) {
        table.position(table.position() + bytes);
    }
}
