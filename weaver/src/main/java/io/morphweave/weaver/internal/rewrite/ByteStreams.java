package io.morphweave.weaver.internal.rewrite;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** Streams for one thread. Javassist moves most of a class file byte by byte, and the JDK's take a lock for each. */
final class ByteStreams {
    private ByteStreams() {}

    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    static final class In extends ByteArrayInputStream {
        In(byte[] bytes) {
            super(bytes);
        }

        @Override
        public int read() {
            return pos < count ? buf[pos++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            if (pos >= count) {
                return -1;
            }
            int taken = Math.min(length, count - pos);
            System.arraycopy(buf, pos, into, offset, taken);
            pos += taken;
            return taken;
        }
    }

    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    static final class Out extends ByteArrayOutputStream {
        Out(int capacity) {
            super(capacity);
        }

        @Override
        public void write(int value) {
            if (count < buf.length) {
                buf[count++] = (byte) value;
            } else {
                super.write(value);
            }
        }

        @Override
        public void write(byte[] from, int offset, int length) {
            if (length <= buf.length - count) {
                System.arraycopy(from, offset, buf, count, length);
                count += length;
            } else {
                super.write(from, offset, length);
            }
        }

        /** The buffer itself, which may be longer than what was written. */
        byte[] array() {
            return buf;
        }
    }
}
