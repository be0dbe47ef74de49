package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.util.HexFormat;

/** A source text after Java's first step: with each unicode escape turned into its character. */
final class DecodedText {
    private final String text;
    private final int[] offsets;

    DecodedText(SourceFile file) {
        String raw = file.text();
        StringBuilder decoded = new StringBuilder(raw.length());
        offsets = new int[raw.length() + 1];
        boolean escaped = false;
        int at = 0;
        while (at < raw.length()) {
            offsets[decoded.length()] = at;
            if (!escaped && raw.startsWith("\\u", at)) {
                int digits = at + 1;
                while (raw.startsWith("u", digits)) {
                    digits++;
                }
                if (digits + 4 > raw.length()
                        || !raw.substring(digits, digits + 4).chars().allMatch(HexFormat::isHexDigit)) {
                    throw new DiagnosticException(Diagnostic.error(
                            Code.SYNTAX, file.position(at), "a unicode escape needs four hexadecimal digits"));
                }
                decoded.append((char) HexFormat.fromHexDigits(raw, digits, digits + 4));
                at = digits + 4;
            } else {
                escaped = !escaped && raw.charAt(at) == '\\';
                decoded.append(raw.charAt(at++));
            }
        }
        offsets[decoded.length()] = raw.length();
        text = decoded.toString();
    }

    String text() {
        return text;
    }

    /** The source offset of a decoded character, or of the end. */
    int offsetOf(int index) {
        return offsets[index];
    }
}
