package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.jdk.Releases;
import io.morphweave.weaver.internal.bytecode.Delta;
import io.morphweave.weaver.internal.read.UndoRecord;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import org.jspecify.annotations.Nullable;

/** Reads and writes a woven class's {@link UndoRecord}, and refuses one that can't be used. */
public final class Undo {
    public static final String ATTRIBUTE = UndoRecord.ATTRIBUTE;

    private final UndoRecord content;

    private Undo(UndoRecord content) {
        this.content = content;
    }

    /** Null if the class is not woven. */
    public static @Nullable Undo read(String name, byte[] bytes) {
        byte[] attribute = ClassBytes.attribute(name, bytes, ATTRIBUTE);
        if (attribute == null) {
            return null;
        }
        if (attribute.length > 0) {
            requireVersion(Byte.toUnsignedInt(attribute[0]), UndoRecord.VERSION, name.replace('/', '.'));
        }
        try {
            return new Undo(new UndoRecord(attribute));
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
        return content.aspects();
    }

    /** The fingerprint of each aspect whose extension methods the class calls, and has copies of. */
    Map<String, Integer> lenders() {
        return content.lenders();
    }

    /** Null if something has changed the class since it was woven. */
    public byte @Nullable [] restore(byte[] woven) {
        return content.restore(woven);
    }

    /** Every aspect whose code the class holds. */
    public Set<String> sources() {
        Set<String> all = new TreeSet<>(aspects().keySet());
        all.addAll(lenders().keySet());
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
        int dropped = content.deltaLength();
        return ByteBuffer.allocate(woven.length - dropped + changed.length)
                .put(marked, 0, woven.length - dropped)
                .put(changed)
                .putInt(lengthAt, length - dropped + changed.length)
                .array();
    }

    /** Writes the class with this attribute last, where its content moves no other byte. */
    static byte[] write(Host host, byte[] original, Map<String, Integer> woven, Map<String, Integer> lenders) {
        ClassFile file = host.file();
        file.getAttributes().add(new AttributeInfo(file.getConstPool(), ATTRIBUTE, new byte[0]));
        host.requireWithinLimits();
        try {
            ByteStreams.Out buffer = new ByteStreams.Out(2 * original.length);
            DataOutputStream out = new DataOutputStream(buffer);
            ClassVersion.write(file, out);
            int start = buffer.size();
            byte[] delta = Delta.between(buffer.array(), start - Integer.BYTES, original);
            UndoRecord.write(out, woven, lenders, original, delta);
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
