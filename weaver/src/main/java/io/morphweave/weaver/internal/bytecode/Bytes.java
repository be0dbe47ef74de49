package io.morphweave.weaver.internal.bytecode;

import java.util.Arrays;

/** A growing big-endian buffer. */
final class Bytes {
    private byte[] data = new byte[64];
    private int size;

    int size() {
        return size;
    }

    void u1(int value) {
        if (size == data.length) {
            data = Arrays.copyOf(data, size * 2);
        }
        data[size++] = (byte) value;
    }

    void u2(int value) {
        if (size + 2 > data.length) {
            data = Arrays.copyOf(data, data.length * 2);
        }
        set(size, value);
        size += 2;
    }

    void u4(int value) {
        u2(value >> 16);
        u2(value);
    }

    /** Overwrites two bytes. */
    void set(int offset, int value) {
        data[offset] = (byte) (value >> 8);
        data[offset + 1] = (byte) value;
    }

    byte[] toArray() {
        return Arrays.copyOf(data, size);
    }
}
