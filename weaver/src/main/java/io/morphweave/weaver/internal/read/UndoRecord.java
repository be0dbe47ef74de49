package io.morphweave.weaver.internal.read;

import io.morphweave.weaver.internal.bytecode.Delta;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The content of the attribute from which a woven class's original bytes are restored. It refers to no constant, so it
 * stays readable after a tool that does not know it has rebuilt the constant pool.
 *
 * <pre>
 * u1 version; u2 count; count * (utf8 aspect; u4 fingerprint); u4 CRC of the original; {@link Delta}
 * </pre>
 */
public final class UndoRecord {
    public static final String ATTRIBUTE = "MorphweaveUndo";
    public static final int VERSION = 1;

    /** Marks the name of an aspect that only gave copies of its extension methods. No internal name holds it. */
    private static final String LENDER = ";";

    private final Map<String, Integer> aspects = new TreeMap<>();
    private final Map<String, Integer> lenders = new TreeMap<>();
    private final int checksum;
    private final byte[] delta;

    /** Reads an attribute whose first byte is {@link #VERSION}. */
    public UndoRecord(byte[] attribute) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(attribute));
        in.readUnsignedByte();
        for (int count = in.readUnsignedShort(); count > 0; count--) {
            String name = in.readUTF();
            if (name.startsWith(LENDER)) {
                lenders.put(name.substring(LENDER.length()), in.readInt());
            } else {
                aspects.put(name, in.readInt());
            }
        }
        checksum = in.readInt();
        delta = in.readAllBytes();
    }

    public static void write(
            DataOutputStream out,
            Map<String, Integer> woven,
            Map<String, Integer> lenders,
            byte[] original,
            byte[] delta)
            throws IOException {
        Map<String, Integer> aspects = new TreeMap<>(woven);
        for (Map.Entry<String, Integer> lender : lenders.entrySet()) {
            aspects.put(LENDER + lender.getKey(), lender.getValue());
        }
        out.writeByte(VERSION);
        out.writeShort(aspects.size());
        for (Map.Entry<String, Integer> aspect : aspects.entrySet()) {
            out.writeUTF(aspect.getKey());
            out.writeInt(aspect.getValue());
        }
        out.writeInt(checksum(original));
        out.write(delta);
    }

    public Map<String, Integer> aspects() {
        return Collections.unmodifiableMap(aspects);
    }

    public Map<String, Integer> lenders() {
        return Collections.unmodifiableMap(lenders);
    }

    public int deltaLength() {
        return delta.length;
    }

    /** Null if something has changed the class since it was woven. */
    public byte @Nullable [] restore(byte[] woven) {
        byte[] original = Delta.apply(woven, delta);
        return original == null || checksum(original) != checksum ? null : original;
    }

    private static int checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return (int) checksum.getValue();
    }
}
