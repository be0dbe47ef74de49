package io.morphweave.weaver.internal.prefilter;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * What the rules look for in class files, each as one bit of a {@code long}. Beyond 64, signs share bits, which only
 * lets more classes through. It is filled before any class is examined.
 */
final class Signs {
    /** Stands for a class that cannot be read, which therefore meets every need. */
    static final long ALL = -1L;

    private final Map<String, Long> classes = new HashMap<>();
    private final Map<String, Text> texts = new HashMap<>();

    private static final class Text {
        final byte[] encoded;
        final long bit;

        Text(String text, long bit) {
            this.encoded = PoolScan.encode(text);
            this.bit = bit;
        }
    }

    /** The sign that only the class of this name shows. */
    long ofClass(String name) {
        classes.putIfAbsent(name, nextBit());
        return Objects.requireNonNull(classes.get(name));
    }

    long ofAnnotation(String name) {
        return ofText("L" + name + ";");
    }

    /** The sign of each class that has this text among its constants. */
    long ofText(String text) {
        texts.putIfAbsent(text, new Text(text, nextBit()));
        return Objects.requireNonNull(texts.get(text)).bit;
    }

    long shownBy(String name, PoolScan pool) {
        long shown = classes.getOrDefault(name, 0L);
        for (Text text : texts.values()) {
            shown |= pool.holds(text.encoded) ? text.bit : 0;
        }
        return shown;
    }

    private long nextBit() {
        return 1L << ((classes.size() + texts.size()) % Long.SIZE);
    }
}
