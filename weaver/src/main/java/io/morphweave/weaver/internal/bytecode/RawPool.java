package io.morphweave.weaver.internal.bytecode;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import javassist.bytecode.ConstPool;

/** A class file whose constants are edited in place. Every entry keeps its index, so the rest needs no change. */
public final class RawPool {
    private static final int COUNT_OFFSET = 8;
    private static final int MAX_COUNT = 0xFFFF;

    private final byte[] bytes;
    /** Each entry with its tag. Index 0 and the second half of a long or double are empty. */
    private final List<byte[]> entries = new ArrayList<>();

    private final int end;

    public RawPool(byte[] classFile) {
        this.bytes = classFile;
        ByteBuffer in = ByteBuffer.wrap(classFile).position(COUNT_OFFSET);
        int count = in.getChar();
        entries.add(new byte[0]);
        while (entries.size() < count) {
            int tag = in.get(in.position());
            byte[] entry = new byte[sizeOf(tag, in)];
            in.get(entry);
            entries.add(entry);
            if (tag == ConstPool.CONST_Long || tag == ConstPool.CONST_Double) {
                entries.add(new byte[0]);
            }
        }
        end = in.position();
    }

    public int size() {
        return entries.size();
    }

    public int tag(int index) {
        return entries.get(index).length == 0 ? 0 : entries.get(index)[0];
    }

    /** The index of an entry that this one refers to. */
    public int operand(int index, int position) {
        return ByteBuffer.wrap(entries.get(index)).getChar(1 + 2 * position);
    }

    public String text(int index) {
        byte[] entry = entries.get(index);
        try {
            return new DataInputStream(new ByteArrayInputStream(entry, 1, entry.length - 1)).readUTF();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void setText(int index, String text) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(ConstPool.CONST_Utf8);
            new DataOutputStream(out).writeUTF(text);
            entries.set(index, out.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives a class or string entry a text that no other entry shares. */
    public void detach(int index, String text) {
        if (entries.size() == MAX_COUNT) {
            throw new DiagnosticException(
                    Code.TOO_LARGE, "a class would need more than the " + MAX_COUNT + " constants that the JVM allows");
        }
        entries.add(new byte[0]);
        setText(entries.size() - 1, text);
        ByteBuffer.wrap(entries.get(index)).putChar(1, (char) (entries.size() - 1));
    }

    /** Replaces the entry with one that refers to nothing. */
    public void blank(int index) {
        entries.set(index, new byte[] {ConstPool.CONST_Integer, 0, 0, 0, 0});
    }

    public byte[] toBytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
        out.write(bytes, 0, COUNT_OFFSET);
        out.write(entries.size() >> Byte.SIZE);
        out.write(entries.size());
        entries.forEach(out::writeBytes);
        out.write(bytes, end, bytes.length - end);
        return out.toByteArray();
    }

    private static int sizeOf(int tag, ByteBuffer in) {
        return switch (tag) {
            case ConstPool.CONST_Utf8 -> 3 + in.getChar(in.position() + 1);
            case ConstPool.CONST_Class,
                    ConstPool.CONST_String,
                    ConstPool.CONST_MethodType,
                    ConstPool.CONST_Module,
                    ConstPool.CONST_Package -> 3;
            case ConstPool.CONST_MethodHandle -> 4;
            case ConstPool.CONST_Long, ConstPool.CONST_Double -> 9;
            default -> 5;
        };
    }
}
