package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.jdk.Releases;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import org.jspecify.annotations.Nullable;

/**
 * The attribute from which a woven class's original bytes are restored. It refers to no constant,
 * so it stays readable after a tool that does not know it has rebuilt the constant pool.
 *
 * <pre>
 * u1 version; u2 count; count * (utf8 aspect; u4 fingerprint); u4 CRC of the original; {@link Delta}
 * </pre>
 */
public final class Undo {
    public static final String ATTRIBUTE = "MorphweaveUndo";
    private static final int VERSION = 1;

    /** Marks the name of an aspect that only gave copies of its extension methods. No internal name holds it. */
    private static final String LENDER = ";";

    private final Map<String, Integer> aspects = new TreeMap<>();
    private final Map<String, Integer> lenders = new TreeMap<>();
    private final int checksum;
    private final byte[] delta;

    private Undo(DataInputStream in) throws IOException {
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

    /** Null if the class is not woven. */
    public static @Nullable Undo read(String name, byte[] bytes) {
        byte[] attribute = ClassBytes.attribute(name, bytes, ATTRIBUTE);
        if (attribute == null) {
            return null;
        }
        String subject = name.replace('/', '.');
        try {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(attribute));
            requireVersion(in.readUnsignedByte(), VERSION, subject);
            return new Undo(in);
        } catch (IOException e) {
            throw ClassBytes.damaged(name);
        }
    }

    /** The class as it was compiled, whether it has been woven since or not. */
    public static byte[] unwoven(String name, byte[] bytes) {
        Undo undo = read(name, bytes);
        byte[] original = undo == null ? bytes : undo.restore(bytes);
        if (original == null) {
            String message = name.replace('/', '.') + " was woven, and another tool has changed it since";
            throw new DiagnosticException(Diagnostic.error(Code.ALREADY_WOVEN, null, message)
                    .withFix("compile against the class as it was before that tool ran"));
        }
        return original;
    }

    /** Refuses a record of an earlier weave that this version can't read. */
    public static void requireVersion(int found, int known, String subject) {
        if (found != known) {
            String message =
                    subject + " was woven in format version " + found + ", and this morphweave reads version " + known;
            throw new DiagnosticException(Diagnostic.error(Code.ALREADY_WOVEN, null, message)
                    .withFix("upgrade morphweave, or weave the unwoven classes"));
        }
    }

    /** The fingerprint of each aspect that is woven into the class, by internal name. */
    public Map<String, Integer> aspects() {
        return Collections.unmodifiableMap(aspects);
    }

    /** The fingerprint of each aspect whose extension methods the class calls, and has copies of. */
    Map<String, Integer> lenders() {
        return Collections.unmodifiableMap(lenders);
    }

    /** Null if something has changed the class since it was woven. */
    public byte @Nullable [] restore(byte[] woven) {
        byte[] original = Delta.apply(woven, delta);
        if (original == null || ClassBytes.checksum(original) != checksum) {
            return null;
        }
        return original;
    }

    /** Every aspect whose code the class holds. */
    public Set<String> sources() {
        Set<String> all = new TreeSet<>(aspects.keySet());
        all.addAll(lenders.keySet());
        return all;
    }

    /**
     * The class that this was read from, marked as depending on the previews of a release, and still restorable. One
     * that another tool has changed stays as it is.
     */
    public byte[] withPreviews(String name, byte[] woven, int release) {
        byte[] original = restore(woven);
        if (original == null) {
            return woven;
        }
        int length = Objects.requireNonNull(ClassBytes.attribute(name, woven, ATTRIBUTE)).length;
        int lengthAt = woven.length - length - Integer.BYTES;
        byte[] marked = Releases.withPreviews(woven, release);
        byte[] changed = Delta.between(marked, lengthAt, original);
        return ByteBuffer.allocate(woven.length - delta.length + changed.length)
                .put(marked, 0, woven.length - delta.length)
                .put(changed)
                .putInt(lengthAt, length - delta.length + changed.length)
                .array();
    }

    /** Writes the class with this attribute last, where its content moves no other byte. */
    static byte[] write(Host host, byte[] original, Map<String, Integer> woven, Map<String, Integer> lenders) {
        Map<String, Integer> aspects = new TreeMap<>(woven);
        for (Map.Entry<String, Integer> lender : lenders.entrySet()) {
            aspects.put(LENDER + lender.getKey(), lender.getValue());
        }
        ClassFile file = host.file();
        file.getAttributes().add(new AttributeInfo(file.getConstPool(), ATTRIBUTE, new byte[0]));
        host.requireWithinLimits();
        try {
            ByteStreams.Out buffer = new ByteStreams.Out(2 * original.length);
            DataOutputStream out = new DataOutputStream(buffer);
            ClassVersion.write(file, out);
            int start = buffer.size();
            byte[] delta = Delta.between(buffer.array(), start - Integer.BYTES, original);
            out.writeByte(VERSION);
            out.writeShort(aspects.size());
            for (Map.Entry<String, Integer> aspect : aspects.entrySet()) {
                out.writeUTF(aspect.getKey());
                out.writeInt(aspect.getValue());
            }
            out.writeInt(ClassBytes.checksum(original));
            out.write(delta);
            byte[] result = buffer.toByteArray();
            ByteBuffer.wrap(result).putInt(start - Integer.BYTES, result.length - start);
            return result;
        } catch (UTFDataFormatException e) {
            throw host.tooLarge("a name or string longer than the JVM allows");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
