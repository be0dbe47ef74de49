package io.morphweave.weaver.internal.bytecode;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A recipe that makes one byte array out of runs of another. Weaving only appends and moves, so an
 * original class is a few long runs of the woven one.
 *
 * <p>It starts with the length of the result. Each step is a count of literal bytes, those bytes, the length of a run and its offset, with
 * numbers in LEB128.
 */
public final class Delta {
    /** The size of a member's header, the shortest thing that is worth finding. */
    private static final int WINDOW = 8;

    private static final int MAX_CANDIDATES = 16;
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    /** Where the constants start. The original's are mostly one run at the same place in the woven class. */
    private static final int POOL_AT = 10;

    /** The tables are ten times the size of what they index, so the last ones are used again unless they are large. */
    private static final AtomicReference<int @Nullable []> SPARE = new AtomicReference<>();

    private static final int SPARE_LENGTH = 1 << 16;

    private final byte[] source;
    private final int sourceLength;

    /** The end of that run, more than half of a class, which is taken as it is and need not be indexed. */
    private final int indexedFrom;

    private final int shift;
    /** For each hash the latest offset, and then for each offset the one before it. */
    private final int[] chains;

    /** Added to an offset, gives its place in the chains. */
    private final int toEarlier;

    /** Chains the offsets of windows with one hash. Zero ends a chain, as no window at that offset is indexed. */
    private Delta(byte[] source, int sourceLength, byte[] target) {
        this.source = source;
        this.sourceLength = sourceLength;
        boolean hasPools = Math.min(sourceLength, target.length) > POOL_AT;
        indexedFrom = hasPools ? POOL_AT + commonLength(POOL_AT, target, POOL_AT) : sourceLength;
        int size = sourceLength - indexedFrom;
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(size | 0xFF);
        shift = Long.SIZE - bits;
        toEarlier = (1 << bits) - indexedFrom;
        int needed = (1 << bits) + size;
        int[] spare = needed > SPARE_LENGTH ? null : SPARE.getAndSet(null);
        chains = spare != null ? spare : new int[Math.max(needed, SPARE_LENGTH)];
        Arrays.fill(chains, 0, 1 << bits, 0);
        if (size >= WINDOW) {
            index();
        }
    }

    /** The loop has no call or branch, each of which is costly until the JIT has compiled it for the last time. */
    private void index() {
        long window = ByteBuffer.wrap(source).getLong(indexedFrom) >>> Byte.SIZE;
        for (int start = indexedFrom; start <= sourceLength - WINDOW; start++) {
            window = window << Byte.SIZE | (source[start + WINDOW - 1] & 0xFF);
            int slot = (int) ((window * SPREAD) >>> shift);
            chains[start + toEarlier] = chains[slot];
            chains[slot] = start;
        }
    }

    public static byte[] between(byte[] source, byte[] target) {
        return between(source, source.length, target);
    }

    /** Takes only the start of the source. */
    public static byte[] between(byte[] source, int sourceLength, byte[] target) {
        Delta delta = new Delta(source, sourceLength, target);
        byte[] recipe = delta.encode(target);
        if (delta.chains.length == SPARE_LENGTH) {
            SPARE.set(delta.chains);
        }
        return recipe;
    }

    /** Null if the recipe does not fit the source. */
    public static byte @Nullable [] apply(byte[] source, byte[] delta) {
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
        ByteArrayOutputStream out = new ByteArrayOutputStream(target.length / 8);
        writeNumber(target.length, out);
        ByteBuffer windows = ByteBuffer.wrap(target);
        int written = 0;
        int at = 0;
        while (at + WINDOW <= target.length) {
            int best = at;
            int longest = at <= POOL_AT && at < sourceLength ? commonLength(at, target, at) : 0;
            int candidate = chains[(int) ((windows.getLong(at) * SPREAD) >>> shift)];
            for (int tries = 0; candidate > 0 && tries < MAX_CANDIDATES; tries++) {
                int length = commonLength(candidate, target, at);
                if (length > longest) {
                    best = candidate;
                    longest = length;
                }
                candidate = chains[candidate + toEarlier];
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
        int mismatch = Arrays.mismatch(source, offset, sourceLength, target, at, target.length);
        return mismatch < 0 ? target.length - at : mismatch;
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
