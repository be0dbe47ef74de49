package io.morphweave.weaver.internal.rewrite;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import javassist.bytecode.ClassFile;

/** Questions about a class file's bytes. */
final class ClassBytes {
    private ClassBytes() {}

    /** Whether the ASCII text occurs anywhere: a quick way to rule out an attribute. */
    static boolean mentions(byte[] bytes, String text) {
        return new String(bytes, StandardCharsets.ISO_8859_1).contains(text);
    }

    static ClassFile parse(String name, byte[] bytes) {
        try {
            return new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException | RuntimeException e) {
            // Javassist trusts a file's indexes, so damage shows as any kind of exception.
            throw new DiagnosticException(
                    Code.BAD_INPUT, "the class file of " + name.replace('/', '.') + " is damaged");
        }
    }

    static int checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return (int) checksum.getValue();
    }
}
