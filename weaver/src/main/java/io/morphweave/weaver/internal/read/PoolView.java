package io.morphweave.weaver.internal.read;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javassist.bytecode.ConstPool;
import org.jspecify.annotations.Nullable;

/**
 * The constant pool of a class file, read where it lies. Most constants belong to code, so only those that are asked
 * for are decoded. A wrong index raises a runtime exception. Thread-safe.
 */
public final class PoolView {
    private final byte[] bytes;

    /** Where each entry's content starts, just after its tag. Zero if there is no such entry. */
    private final int[] offsets;

    private final @Nullable String[] texts;
    private final int end;

    /** @throws BufferUnderflowException if the file ends within the pool */
    public PoolView(byte[] classFile) throws IOException {
        bytes = classFile;
        int at = ClassFileParser.POOL_OFFSET + 2;
        requireLength(at);
        offsets = new int[u2(ClassFileParser.POOL_OFFSET)];
        texts = new String[offsets.length];
        int index = 1;
        while (index < offsets.length) {
            requireLength(at + 3);
            int tag = bytes[at];
            offsets[index] = at + 1;
            at += 1 + sizeOf(tag, at + 1);
            index += tag == ConstPool.CONST_Long || tag == ConstPool.CONST_Double ? 2 : 1;
        }
        requireLength(at);
        end = at;
    }

    public int size() {
        return offsets.length;
    }

    /** Zero for an index that has no entry. */
    public int tag(int index) {
        return offsets[index] == 0 ? 0 : bytes[offsets[index] - 1];
    }

    /** The index of an entry that this one, which must have the tag, refers to. */
    public int operand(int index, int tag, int position) {
        return u2(offsetOf(index, tag) + 2 * position);
    }

    public String text(int index) {
        String text = texts[index];
        if (text == null) {
            int at = offsetOf(index, ConstPool.CONST_Utf8);
            try {
                text = isAscii(at) ? new String(bytes, at + 2, u2(at), StandardCharsets.ISO_8859_1) : decode(at);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            texts[index] = text;
        }
        return text;
    }

    /** Whether some text is exactly this one, given as a pool spells it: with its length in front. */
    public boolean holdsText(byte[] encoded) {
        for (int at : offsets) {
            if (at != 0
                    && bytes[at - 1] == ConstPool.CONST_Utf8
                    && bytes[at + 1] == encoded[1]
                    && bytes[at] == encoded[0]
                    && Arrays.equals(bytes, at, at + encoded.length, encoded, 0, encoded.length)) {
                return true;
            }
        }
        return false;
    }

    /** An internal name, or the descriptor of an array class. */
    public String className(int index) {
        return text(operand(index, ConstPool.CONST_Class, 0)).replace('.', '/');
    }

    /** The bytes of a number that has this tag. */
    ByteBuffer number(int index, int tag) {
        return ByteBuffer.wrap(bytes).position(offsetOf(index, tag));
    }

    /** What follows the pool. */
    public ByteBuffer rest() {
        return ByteBuffer.wrap(bytes).position(end);
    }

    /** The direct ones, from the header that follows the pool. */
    public List<String> supertypes() {
        ByteBuffer header = rest();
        header.getInt(); // The flags and the class itself.
        List<String> names = new ArrayList<>();
        int superclass = header.getChar();
        if (superclass != 0) {
            names.add(className(superclass));
        }
        for (int left = header.getChar(); left > 0; left--) {
            names.add(className(header.getChar()));
        }
        return names;
    }

    void requireValidTexts() throws IOException {
        for (int index = 1; index < offsets.length; index++) {
            if (tag(index) == ConstPool.CONST_Utf8 && !isAscii(offsets[index])) {
                texts[index] = decode(offsets[index]);
            }
        }
    }

    private boolean isAscii(int start) {
        byte[] all = bytes;
        int bits = 0;
        int stop = start + 2 + u2(start);
        for (int at = start + 2; at < stop; at++) {
            bits |= all[at];
        }
        return bits >= 0;
    }

    private String decode(int at) throws IOException {
        return new DataInputStream(new ByteArrayInputStream(bytes, at, end - at)).readUTF();
    }

    private int offsetOf(int index, int tag) {
        if (tag(index) != tag) {
            throw new IllegalArgumentException("constant " + index + " does not have tag " + tag);
        }
        return offsets[index];
    }

    private int sizeOf(int tag, int at) throws IOException {
        return switch (tag) {
            case ConstPool.CONST_Utf8 -> 2 + u2(at);
            case ConstPool.CONST_Class,
                    ConstPool.CONST_String,
                    ConstPool.CONST_MethodType,
                    ConstPool.CONST_Module,
                    ConstPool.CONST_Package -> 2;
            case ConstPool.CONST_MethodHandle -> 3;
            case ConstPool.CONST_Integer,
                    ConstPool.CONST_Float,
                    ConstPool.CONST_Fieldref,
                    ConstPool.CONST_Methodref,
                    ConstPool.CONST_InterfaceMethodref,
                    ConstPool.CONST_NameAndType,
                    ConstPool.CONST_Dynamic,
                    ConstPool.CONST_InvokeDynamic -> 4;
            case ConstPool.CONST_Long, ConstPool.CONST_Double -> 8;
            default -> throw new IOException("unknown tag " + tag);
        };
    }

    private int u2(int at) {
        return (bytes[at] & 0xFF) << Byte.SIZE | (bytes[at + 1] & 0xFF);
    }

    private void requireLength(int length) {
        if (length > bytes.length) {
            throw new BufferUnderflowException();
        }
    }
}
