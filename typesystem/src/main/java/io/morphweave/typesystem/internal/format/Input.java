package io.morphweave.typesystem.internal.format;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.DiagnosticException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Reads what {@link Output} wrote, after checking the magic number, version and checksum. */
final class Input {
    private static final int FRAME = 3 * Integer.BYTES;

    private final ByteBuffer bytes;
    private final String origin;
    private final int version;
    private final List<String> strings = new ArrayList<>();

    Input(byte[] content, String origin) {
        this.bytes = ByteBuffer.wrap(content);
        this.origin = origin;
        if (content.length < FRAME || bytes.getInt() != AspectFormat.MAGIC) {
            throw damaged();
        }
        this.version = bytes.getInt();
        if (version != AspectFormat.VERSION && version != AspectFormat.EXTENDED_VERSION) {
            throw new DiagnosticException(Diagnostic.error(
                            Code.BAD_INPUT,
                            null,
                            origin + " has format version " + version + ", and this morphweave reads version "
                                    + AspectFormat.VERSION + " or " + AspectFormat.EXTENDED_VERSION)
                    .withFix("upgrade morphweave, or compile it again with this version"));
        }
        int end = content.length - Integer.BYTES;
        CRC32 checksum = new CRC32();
        checksum.update(content, 0, end);
        if (bytes.getInt(end) != (int) checksum.getValue()) {
            throw damaged();
        }
        bytes.limit(end);
    }

    boolean isExtended() {
        return version == AspectFormat.EXTENDED_VERSION;
    }

    int number() {
        int value = 0;
        for (int shift = 0; bytes.hasRemaining(); shift += 7) {
            byte next = bytes.get();
            value |= (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw damaged();
    }

    /** A count of things that each take at least a byte. */
    int count() {
        int count = number();
        if (count < 0 || count > bytes.remaining()) {
            throw damaged();
        }
        return count;
    }

    boolean flag() {
        return number() != 0;
    }

    String text() {
        int index = number();
        if (index == strings.size()) {
            byte[] encoded = new byte[count()];
            bytes.get(encoded);
            strings.add(new String(encoded, StandardCharsets.UTF_8));
        }
        return at(strings, index);
    }

    List<String> texts() {
        List<String> values = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            values.add(text());
        }
        return values;
    }

    @Nullable
    String optionalText() {
        return flag() ? text() : null;
    }

    <E extends Enum<E>> E constant(E[] constants) {
        String name = text();
        for (E constant : constants) {
            if (constant.name().equals(name)) {
                return constant;
            }
        }
        throw damaged();
    }

    <T> T at(List<T> known, int index) {
        if (index < 0 || index >= known.size()) {
            throw damaged();
        }
        return known.get(index);
    }

    DiagnosticException damaged() {
        return new DiagnosticException(
                Diagnostic.error(Code.BAD_INPUT, null, origin + " is damaged: it is not what morphweave wrote")
                        .withFix("compile it again"));
    }
}
