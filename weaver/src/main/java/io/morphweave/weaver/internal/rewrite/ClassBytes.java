package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.weaver.internal.read.ClassFiles;
import java.io.DataInputStream;
import java.io.IOException;
import javassist.bytecode.ClassFile;
import org.jspecify.annotations.Nullable;

/** Questions about a class file's bytes. */
final class ClassBytes {
    private ClassBytes() {}

    /** Whether the short ASCII text occurs anywhere: a quick way to rule out an attribute. */
    static boolean mentions(byte[] bytes, String text) {
        int length = text.length();
        // Horspool's search: the byte at the end of the window says how much of the text it can keep.
        byte[] kept = new byte[256];
        for (int i = 0; i < length - 1; i++) {
            kept[text.charAt(i)] = (byte) (i + 1);
        }
        for (int end = length; end <= bytes.length; end += length - kept[bytes[end - 1] & 0xFF]) {
            int same = 0;
            while (same < length && bytes[end - length + same] == text.charAt(same)) {
                same++;
            }
            if (same == length) {
                return true;
            }
        }
        return false;
    }

    /** The content of the class's own attribute of this name, or null. */
    static byte @Nullable [] attribute(String name, byte[] bytes, String attribute) {
        try {
            return mentions(bytes, attribute) ? ClassFiles.attribute(bytes, attribute) : null;
        } catch (IOException | RuntimeException e) {
            throw damaged(name);
        }
    }

    static DiagnosticException damaged(String name) {
        return new DiagnosticException(Code.BAD_INPUT, "the class file of " + name.replace('/', '.') + " is damaged");
    }

    static ClassFile parse(String name, byte[] bytes) {
        try {
            return new ClassFile(new DataInputStream(new ByteStreams.In(bytes)));
        } catch (IOException | RuntimeException e) {
            // Javassist trusts a file's indexes, so damage shows as any kind of exception.
            throw damaged(name);
        }
    }
}
