package io.morphweave.weaver.internal.rewrite;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A recipe that makes one byte array out of runs of another. Weaving only appends and moves, so an
 * original class is a few long runs of the woven one.
 *
 * <p>It starts with the length of the result. Each step is a count of literal bytes, those bytes, the length of a run and its offset, with
 * numbers in LEB128.
 */
final class Delta {
    /** The size of a member's header, the shortest thing that is worth finding. */
    private static final int WINDOW = 8;

    private static final int MAX_CANDIDATES = 16;

    /** Where the constants start. The original's are mostly one run at the same place in the woven class. */
    private static final int POOL_AT = 10;

    private final byte[] source;

    /** The end of that run, more than half of a class, which is taken as it is and need not be indexed. */
    private final int indexedFrom;

    private final int shift;
    private final int[] latest;
    private final int[] earlier;

    /** Chains the offsets of windows with one hash. Zero ends a chain, as no window at that offset is indexed. */
    private Delta(byte[] source, byte[] target) {
        this.source = source;
        boolean hasPools = Math.min(source.length, target.length) > POOL_AT;
        indexedFrom = hasPools ? POOL_AT + commonLength(POOL_AT, target, POOL_AT) : source.length;
        int size = source.length - indexedFrom;
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(size | 0xFF);
        shift = Long.SIZE - bits;
        latest = new int[1 << bits];
        earlier = new int[size];
        long window = 0;
        for (int end = indexedFrom; end < source.length; end++) {
            window = window << Byte.SIZE | (source[end] & 0xFF);
            int start = end + 1 - WINDOW;
            if (start >= indexedFrom) {
                int slot = slot(window);
                earlier[start - indexedFrom] = latest[slot];
                latest[slot] = start;
            }
        }
    }

    static byte[] between(byte[] source, byte[] target) {
        return new Delta(source, target).encode(target);
    }

    /** Null if the recipe does not fit the source. */
    static byte @Nullable [] apply(byte[] source, byte[] delta) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(source.length);
        ByteBuffer in = ByteBuffer.wrap(delta);
        try {
            int size = readNumber(in);
            while (in.hasRemaining() && out.size() <= size) {
                int literals = readNumber(in);
                out.write(delta, in.position(), literals);
                in.position(in.position() + literals);
                int length = readNumber(in);
                out.write(source, readNumber(in), length);
            }
            return out.size() == size ? out.toByteArray() : null;
        } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
            return null;
        }
    }

    private byte[] encode(byte[] target) {
        ByteArrayOutputStream out = new ByteStreams.Out(target.length / 8);
        writeNumber(target.length, out);
        ByteBuffer windows = ByteBuffer.wrap(target);
        int written = 0;
        int at = 0;
        while (at + WINDOW <= target.length) {
            int best = at;
            int longest = at <= POOL_AT && at < source.length ? commonLength(at, target, at) : 0;
            int candidate = latest[slot(windows.getLong(at))];
            for (int tries = 0; candidate > 0 && tries < MAX_CANDIDATES; tries++) {
                int length = commonLength(candidate, target, at);
                if (length > longest) {
                    best = candidate;
                    longest = length;
                }
                candidate = earlier[candidate - indexedFrom];
            }
            if (longest < WINDOW) {
                at++;
                continue;
            }
            int end = at + longest;
            while (at > written && best > 0 && source[best - 1] == target[at - 1]) {
                at--;
                best--;
            }
            writeNumber(at - written, out);
            out.write(target, written, at - written);
            writeNumber(end - at, out);
            writeNumber(best, out);
            at = end;
            written = end;
        }
        if (written < target.length) {
            writeNumber(target.length - written, out);
            out.write(target, written, target.length - written);
            writeNumber(0, out);
            writeNumber(0, out);
        }
        return out.toByteArray();
    }

    private int commonLength(int offset, byte[] target, int at) {
        int mismatch = Arrays.mismatch(source, offset, source.length, target, at, target.length);
        return mismatch < 0 ? target.length - at : mismatch;
    }

    private int slot(long window) {
        return (int) ((window * 0x9E3779B97F4A7C15L) >>> shift);
    }

    private static void writeNumber(int value, ByteArrayOutputStream out) {
        int rest = value;
        for (; rest > 0x7F; rest >>>= 7) {
            out.write(rest | 0x80);
        }
        out.write(rest);
    }

    private static int readNumber(ByteBuffer in) {
        int value = 0;
        for (int bits = 0; ; bits += 7) {
            byte part = in.get();
            value |= (part & 0x7F) << bits;
            if (part >= 0) {
                return value;
            }
        }
    }
}
