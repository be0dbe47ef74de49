package io.morphweave.lang.internal.source;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text. What the file says about its own encoding wins over what was asked for. */
final class Decoding {
    /** UTF-32LE is before UTF-16LE, whose mark is the start of its own. */
    private static final List<Charset> UNICODE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_8);

    private static final String MARK = "\uFEFF";

    private Decoding() {}

    /** Fails at the first byte that is no character. */
    static SourceFile strict(String path, byte[] bytes, Charset asked) {
        Charset own = ownEncoding(bytes);
        Charset charset = own == null ? asked : own;
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            return fileOf(path, charset.newDecoder().decode(in).toString());
        } catch (java.nio.charset.CharacterCodingException e) {
            int offset = fileOf(path, new String(bytes, 0, in.position(), charset))
                    .text()
                    .length();
            String message = "this file is not valid %s: the byte 0x%02X is no character here"
                    .formatted(charset.name(), bytes[in.position()]);
            throw new DiagnosticException(
                    Diagnostic.error(Code.BAD_INPUT, lenient(path, bytes, asked).position(offset), message)
                            .withFix(
                                    own == null
                                            ? "name the file's encoding, as in --encoding windows-1252 (in Maven, project.build.sourceEncoding), or save it as "
                                                    + charset.name()
                                            : "save the file again: it starts as " + charset.name()
                                                    + " does, but goes on otherwise"));
        }
    }

    /** Puts U+FFFD for the bytes that are no character. */
    static SourceFile lenient(String path, byte[] bytes, Charset asked) {
        return fileOf(path, new String(bytes, Objects.requireNonNullElse(ownEncoding(bytes), asked)));
    }

    /** A lone CR means what LF does, but ecj fails on one in a text block. */
    private static SourceFile fileOf(String path, String text) {
        return new SourceFile(
                path, text.substring(text.startsWith(MARK) ? 1 : 0).replaceAll("\r(?!\n)", "\n"));
    }

    private static @Nullable Charset ownEncoding(byte[] bytes) {
        for (Charset charset : UNICODE) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return charset;
            }
        }
        // Source starts with ASCII and never with NUL, so UTF-16 shows without a mark too.
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return null;
    }
}
