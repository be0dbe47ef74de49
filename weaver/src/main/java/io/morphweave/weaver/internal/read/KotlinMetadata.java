package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.Annotation;
import io.morphweave.typesystem.internal.model.Lazy;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The little of {@code kotlin.Metadata} that says which functions a class declares. Its data is a protocol buffer. */
final class KotlinMetadata {
    private static final int CLASS = 1;
    private static final int MULTI_FILE_FACADE = 4;

    private static final int FUNCTION_OF_CLASS = 9;
    private static final int NAME_OF_FUNCTION = 2;
    private static final int VARINT = 0;
    private static final int DELIMITED = 2;

    private static final Pattern ACCESSOR = Pattern.compile("(get|set|is)\\P{Ll}.*");

    private final Map<String, Annotation.Value> values;
    private final List<String> strings;
    private final Lazy<Optional<Set<String>>> functions = new Lazy<>(this::readFunctions);

    KotlinMetadata(RawClass type) {
        Annotation metadata = type.attributes().annotation("kotlin/Metadata");
        this.values = metadata == null ? Map.of() : metadata.values();
        this.strings = AnnotationTable.strings(values.get("d2"));
    }

    /** The name without the suffix that a value class gives it. */
    static String sourceName(String method) {
        int dash = method.indexOf('-');
        return dash < 0 ? method : method.substring(0, dash);
    }

    boolean isFacade() {
        return is(MULTI_FILE_FACADE);
    }

    /** Whether the class has a function or accessor of this name in its source. True if the data does not tell. */
    boolean mayDeclare(String method) {
        return (ACCESSOR.matcher(method).matches() && strings.contains(method))
                || functions
                        .get()
                        .map(names -> names.contains(sourceName(method)))
                        .orElse(true);
    }

    private Optional<Set<String>> readFunctions() {
        if (!is(CLASS)) {
            return values.isEmpty() ? Optional.empty() : Optional.of(Set.of());
        }
        String data = String.join("", AnnotationTable.strings(values.get("d1")));
        if (!data.startsWith("\0")) {
            return Optional.empty();
        }
        try {
            ByteBuffer in = ByteBuffer.wrap(data.substring(1).getBytes(StandardCharsets.ISO_8859_1));
            delimited(in); // How the strings that are no plain names are to be read.
            Set<String> names = new HashSet<>();
            for (ByteBuffer function : fields(in, FUNCTION_OF_CLASS)) {
                names.add(sourceName(
                        strings.get(varint(fields(function, NAME_OF_FUNCTION).get(0)))));
            }
            return Optional.of(names);
        } catch (RuntimeException unknownFormat) {
            return Optional.empty();
        }
    }

    private boolean is(int kind) {
        return new Annotation.Constant(kind).equals(values.get("k"));
    }

    /** Where each value of the message's field starts. */
    private static List<ByteBuffer> fields(ByteBuffer message, int number) {
        List<ByteBuffer> found = new ArrayList<>();
        while (message.hasRemaining()) {
            int key = varint(message);
            ByteBuffer value = message.slice();
            switch (key & 7) {
                case VARINT -> varint(message);
                case DELIMITED -> value = delimited(message);
                default -> throw new IllegalArgumentException("wire type of " + key);
            }
            if (key >>> 3 == number) {
                found.add(value);
            }
        }
        return found;
    }

    private static ByteBuffer delimited(ByteBuffer in) {
        int length = varint(in);
        ByteBuffer content = in.slice(in.position(), length);
        in.position(in.position() + length);
        return content;
    }

    private static int varint(ByteBuffer in) {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            int next = in.get();
            value |= (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
