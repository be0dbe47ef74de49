package io.morphweave.typesystem.internal.format;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Writes the format's primitives. Enum constants go by name, so that their order may change. */
final class Output {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Map<String, Integer> strings = new HashMap<>();

    Output(int version) {
        fixed(AspectFormat.MAGIC);
        fixed(version);
    }

    /** Seven bits a byte, low bits first. */
    void number(int value) {
        int rest = value;
        while ((rest & ~0x7F) != 0) {
            bytes.write((rest & 0x7F) | 0x80);
            rest >>>= 7;
        }
        bytes.write(rest);
    }

    void flag(boolean value) {
        number(value ? 1 : 0);
    }

    /** The string's number, then at first use its UTF-8 bytes. */
    void text(String value) {
        Integer known = strings.putIfAbsent(value, strings.size());
        number(known == null ? strings.size() - 1 : known);
        if (known == null) {
            byte[] encoded = value.getBytes(StandardCharsets.UTF_8);
            number(encoded.length);
            bytes.writeBytes(encoded);
        }
    }

    /** Writes the length of a list, whose elements the caller then writes. */
    <T> List<T> counted(List<T> values) {
        number(values.size());
        return values;
    }

    void texts(List<String> values) {
        for (String value : counted(values)) {
            text(value);
        }
    }

    void optionalText(@Nullable String value) {
        flag(value != null);
        if (value != null) {
            text(value);
        }
    }

    /** Everything written, then its CRC-32. */
    byte[] toBytes() {
        CRC32 checksum = new CRC32();
        checksum.update(bytes.toByteArray());
        fixed((int) checksum.getValue());
        return bytes.toByteArray();
    }

    private void fixed(int value) {
        for (int shift = 24; shift >= 0; shift -= 8) {
            bytes.write(value >>> shift);
        }
    }
}
