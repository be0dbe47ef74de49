package io.morphweave.typesystem.internal.contracts;

import java.math.BigInteger;

/** The type of a term: one of Java's primitive types, or any other. */
public enum Sort {
    BOOLEAN(0),
    BYTE(Byte.SIZE),
    SHORT(Short.SIZE),
    CHAR(Character.SIZE),
    INT(Integer.SIZE),
    LONG(Long.SIZE),
    FLOAT(0),
    DOUBLE(0),
    REFERENCE(0);

    private final int bits;

    Sort(int bits) {
        this.bits = bits;
    }

    boolean isIntegral() {
        return bits > 0;
    }

    boolean isFloating() {
        return this == FLOAT || this == DOUBLE;
    }

    int bits() {
        return bits;
    }

    /** How many values an integral sort has. */
    BigInteger size() {
        return BigInteger.ONE.shiftLeft(bits);
    }

    BigInteger min() {
        return this == CHAR ? BigInteger.ZERO : size().shiftRight(1).negate();
    }

    BigInteger max() {
        return min().add(size()).subtract(BigInteger.ONE);
    }

    /** The value that is left of an integer after overflow. */
    BigInteger wrap(BigInteger value) {
        return value.subtract(min()).mod(size()).add(min());
    }
}
