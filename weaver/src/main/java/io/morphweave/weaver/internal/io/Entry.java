package io.morphweave.weaver.internal.io;

import io.morphweave.typesystem.DiagnosticException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/** A file or, if its name ends in a slash, a folder in an {@link Archive}. */
public abstract class Entry {
    /** Far above any real class file, and low enough that a false size can't exhaust memory. */
    private static final int MAX_IN_MEMORY = 64 << 20;

    private final String origin;
    private final String name;
    private volatile @Nullable SoftReference<byte[]> cached;

    Entry(String origin, String name) {
        this.origin = origin;
        this.name = name;
    }

    /** The jar or folder that it comes from. */
    public String origin() {
        return origin;
    }

    public String name() {
        return name;
    }

    /** The content, which the caller must not change. A class is needed twice, so it is kept if there is room. */
    public byte[] read() {
        SoftReference<byte[]> reference = cached;
        byte[] bytes = reference == null ? null : reference.get();
        if (bytes == null) {
            bytes = load();
            cached = name.endsWith(".class") ? new SoftReference<>(bytes) : null;
        }
        return bytes;
    }

    boolean isFolder() {
        return name.endsWith("/");
    }

    /** Whether it must stay uncompressed, as a nested jar that is read in place must. */
    boolean isStored() {
        return isFolder() || NestedJar.isAt(name);
    }

    /** Spring Boot marks with a comment the nested jars that it must unpack. */
    String comment() {
        return "";
    }

    /** Streams the content. Only a failure of {@code out} is an {@code IOException}. */
    void copyTo(OutputStream out) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        long left = size();
        try (InputStream in = openOrFail()) {
            for (int count = readOrFail(in, buffer); count >= 0; count = readOrFail(in, buffer)) {
                left -= count;
                if (left < 0) {
                    throw wrongSize();
                }
                checksum.update(buffer, 0, count);
                out.write(buffer, 0, count);
            }
        }
        verify(checksum);
    }

    /** The CRC of the content, of whatever size. */
    long checksum() {
        CRC32 checksum = new CRC32();
        try {
            copyTo(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
        } catch (IOException e) {
            throw Failures.unreadable(this, e);
        }
        return checksum.getValue();
    }

    abstract long size();

    abstract InputStream open() throws IOException;

    /** The CRC that the content should have, or -1 if there is no record of it. */
    long expectedChecksum() {
        return -1;
    }

    private byte[] load() {
        if (size() > MAX_IN_MEMORY) {
            throw Failures.unreadable(this, "it is larger than " + (MAX_IN_MEMORY >> 20) + " MB");
        }
        try (InputStream in = open()) {
            byte[] bytes = new byte[(int) size()];
            if (in.readNBytes(bytes, 0, bytes.length) < bytes.length || in.read() >= 0) {
                throw wrongSize();
            }
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            verify(checksum);
            return bytes;
        } catch (IOException e) {
            throw Failures.unreadable(this, e);
        }
    }

    private DiagnosticException wrongSize() {
        return Failures.unreadable(this, "it does not have the recorded size");
    }

    private void verify(CRC32 checksum) {
        if (expectedChecksum() >= 0 && expectedChecksum() != checksum.getValue()) {
            throw Failures.unreadable(this, "it is damaged (wrong checksum)");
        }
    }

    private InputStream openOrFail() {
        try {
            return open();
        } catch (IOException e) {
            throw Failures.unreadable(this, e);
        }
    }

    private int readOrFail(InputStream in, byte[] buffer) {
        try {
            return in.read(buffer);
        } catch (IOException e) {
            throw Failures.unreadable(this, e);
        }
    }

    @Override
    public String toString() {
        return name + " in " + origin;
    }
}
