package io.morphweave.cli.internal;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Replaces each {@code @FILE} by the arguments in it. Picocli's own reader has other rules than javac's. */
final class ArgumentFiles {
    private static final int MAX_MEBIBYTES = 16;

    private ArgumentFiles() {}

    /** What follows {@code --} stays as it is, and so does an {@code @} inside a file. */
    static String[] expand(String... typed) {
        List<String> arguments = new ArrayList<>();
        boolean isVerbatim = false;
        for (String argument : typed) {
            List<String> words;
            if (isVerbatim || argument.length() < 2 || !argument.startsWith("@")) {
                words = List.of(argument);
            } else if (argument.startsWith("@@")) {
                words = List.of(argument.substring(1));
            } else {
                words = ArgumentLexer.split(read(Path.of(argument.substring(1))));
            }
            arguments.addAll(words);
            isVerbatim |= words.contains("--");
        }
        return arguments.toArray(String[]::new);
    }

    private static String read(Path file) {
        int limit = MAX_MEBIBYTES << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw unreadable(file, "it is larger than " + MAX_MEBIBYTES + " MiB");
            }
            String text = decode(bytes);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw unreadable(file, "it is neither in UTF-8 nor in the system's encoding");
        } catch (IOException e) {
            throw unreadable(file, Files.exists(file) ? "it is no readable file" : "no such file");
        }
    }

    /** PowerShell redirects in UTF-16 with a mark, and older Windows tools in the system's code page. */
    private static String decode(byte[] bytes) throws CharacterCodingException {
        boolean isUtf16 = new String(bytes, 0, Math.min(2, bytes.length), StandardCharsets.ISO_8859_1)
                .matches("\\xFE\\xFF|\\xFF\\xFE");
        try {
            return decode(bytes, isUtf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        } catch (CharacterCodingException e) {
            return decode(bytes, Terminal.systemEncoding());
        }
    }

    private static String decode(byte[] bytes, Charset charset) throws CharacterCodingException {
        return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    }

    private static DiagnosticException unreadable(Path file, String reason) {
        return new DiagnosticException(Code.BAD_INPUT, "cannot read the argument file " + file + ": " + reason);
    }
}
