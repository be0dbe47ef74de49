package io.morphweave.weaver.internal.read;

import io.morphweave.typesystem.internal.model.Annotation;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The symbol table that Scala 2 keeps in an annotation, as far as it says which methods a class declares. */
final class ScalaPickle {
    private static final int CLASS_SYMBOL = 6;
    private static final int VALUE_SYMBOL = 8;

    /** A symbol's content starts with the indexes of its name and its owner. */
    private record Entry(int tag, ByteBuffer content) {}

    private final String encoded;

    private ScalaPickle(String encoded) {
        this.encoded = encoded;
    }

    static @Nullable ScalaPickle of(RawClass topLevel) {
        Annotation found = topLevel.attributes().annotation("scala/reflect/ScalaSignature");
        found = found != null ? found : topLevel.attributes().annotation("scala/reflect/ScalaLongSignature");
        return found == null
                ? null
                : new ScalaPickle(
                        String.join("", AnnotationTable.strings(found.values().get("bytes"))));
    }

    /** The names that the source declares in a class or object of this simple name; null if the data does not tell. */
    @Nullable
    Set<String> membersOf(String owner) {
        try {
            Set<String> names = new HashSet<>();
            List<Entry> entries = entries();
            for (Entry entry : entries) {
                if (entry.tag == VALUE_SYMBOL) {
                    ByteBuffer symbol = entry.content.duplicate();
                    natural(symbol);
                    Entry around = entries.get(natural(symbol));
                    if (around.tag == CLASS_SYMBOL && name(around, entries).equals(owner)) {
                        names.add(name(entry, entries));
                    }
                }
            }
            return names;
        } catch (RuntimeException unknownFormat) {
            return null;
        }
    }

    private static String name(Entry symbol, List<Entry> entries) {
        ByteBuffer text = entries.get(natural(symbol.content.duplicate())).content;
        return StandardCharsets.UTF_8.decode(text.duplicate()).toString();
    }

    private List<Entry> entries() {
        ByteBuffer in = decode();
        natural(in); // The major version,
        natural(in); // and the minor one.
        List<Entry> entries = new ArrayList<>();
        for (int left = natural(in); left > 0; left--) {
            int tag = in.get();
            int length = natural(in);
            entries.add(new Entry(tag, in.slice(in.position(), length)));
            in.position(in.position() + length);
        }
        return entries;
    }

    /** Each character holds seven bits, plus one. */
    private ByteBuffer decode() {
        ByteBuffer out = ByteBuffer.allocate(encoded.length());
        int bits = 0;
        int count = 0;
        for (int i = 0; i < encoded.length(); i++) {
            bits |= ((encoded.charAt(i) - 1) & 0x7F) << count;
            count += 7;
            if (count >= Byte.SIZE) {
                out.put((byte) bits);
                bits >>>= Byte.SIZE;
                count -= Byte.SIZE;
            }
        }
        return out.flip();
    }

    private static int natural(ByteBuffer in) {
        int value = 0;
        int next;
        do {
            next = in.get();
            value = (value << 7) | (next & 0x7F);
        } while (next < 0);
        return value;
    }
}
