package io.morphweave.weaver.internal.io;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/**
 * Writes a zip file from entries that other threads have compressed, which {@code ZipOutputStream}
 * can't. Every entry has the same date, so the file depends on its content alone.
 */
final class ZipWriter {
    private static final int LOCAL_HEADER = 0x04034B50;
    private static final int CENTRAL_HEADER = 0x02014B50;
    private static final int END = 0x06054B50;
    private static final int END_64 = 0x06064B50;
    private static final int END_64_LOCATOR = 0x07064B50;
    private static final int LOCAL_HEADER_SIZE = 30;
    private static final short VERSION = 20;
    private static final short VERSION_64 = 45;
    private static final short UTF_8_NAMES = 0x800;
    private static final short FEBRUARY_FIRST_1980 = 0x41;
    private static final int MAX_ENTRIES = 0xFFFF;
    private static final long MAX_SIZE = 0xFFFFFFFEL;

    /** At the default level, compressing takes about as long as all the rest of a weave. */
    private static final int LEVEL = Deflater.BEST_SPEED;

    /** A larger resource is streamed, so that memory does not grow with the size of entries. */
    private static final int MAX_BUFFERED = 1 << 18;

    private final FileChannel channel;
    private final OutputStream out;
    private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
    private long position;
    private int count;

    ZipWriter(Path file, byte[] prefix) throws IOException {
        channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        out.write(prefix);
        position = prefix.length;
    }

    /**
     * Null for an entry that is to be streamed.
     *
     * @param content null for the entry's own
     */
    static @Nullable Packed pack(Entry entry, byte @Nullable [] content) {
        if (content == null && entry.size() > MAX_BUFFERED) {
            return null;
        }
        return pack(content == null ? entry.read() : content, entry.isStored());
    }

    private static Packed pack(byte[] content, boolean isStored) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        byte[] data = isStored ? content : deflate(content);
        return new Packed(new Measures(isStored, checksum.getValue(), data.length, content.length), data);
    }

    void write(Entry entry, @Nullable Packed packed) throws IOException {
        if (packed == null) {
            stream(entry);
            return;
        }
        out.write(localHeader(entry.name(), packed.measures));
        out.write(packed.data);
        list(entry, packed.measures);
    }

    /** Writes an entry of any size, then goes back to fill in its header. */
    private void stream(Entry entry) throws IOException {
        out.write(localHeader(entry.name(), new Measures(true, 0, 0, 0)));
        out.flush();
        long start = channel.position();
        CRC32 checksum = new CRC32();
        Deflater deflater = new Deflater(LEVEL, true);
        try {
            if (entry.isStored()) {
                entry.copyTo(new CheckedOutputStream(out, checksum));
            } else {
                DeflaterOutputStream deflating = new DeflaterOutputStream(out, deflater, 1 << 16);
                entry.copyTo(new CheckedOutputStream(deflating, checksum));
                deflating.finish();
            }
            out.flush();
            long written = channel.position() - start;
            long size = entry.isStored() ? written : deflater.getBytesRead();
            Measures measures = new Measures(entry.isStored(), checksum.getValue(), written, size);
            ByteBuffer header = ByteBuffer.wrap(localHeader(entry.name(), measures));
            while (header.hasRemaining()) {
                channel.write(header, position + header.position());
            }
            list(entry, measures);
        } finally {
            deflater.end();
        }
    }

    void finish() throws IOException {
        directory.writeTo(out);
        ByteBuffer end = buffer(98);
        if (count >= MAX_ENTRIES) {
            end.putInt(END_64)
                    .putLong(44)
                    .putShort(VERSION_64)
                    .putShort(VERSION_64)
                    .putLong(0);
            end.putLong(count).putLong(count).putLong(directory.size()).putLong(position);
            end.putInt(END_64_LOCATOR)
                    .putInt(0)
                    .putLong(position + directory.size())
                    .putInt(1);
        }
        short entries = (short) Math.min(count, MAX_ENTRIES);
        end.putInt(END).putInt(0).putShort(entries).putShort(entries);
        end.putInt(directory.size()).putInt((int) position).putShort((short) 0);
        out.write(filled(end));
        out.close();
    }

    /** Closes the file, finished or not. */
    void abandon() throws IOException {
        channel.close();
    }

    private void list(Entry entry, Measures measures) throws IOException {
        byte[] text = entry.name().getBytes(StandardCharsets.UTF_8);
        byte[] comment = entry.comment().getBytes(StandardCharsets.UTF_8);
        ByteBuffer header =
                buffer(46 + text.length + comment.length).putInt(CENTRAL_HEADER).putShort(VERSION);
        describe(text, measures, header);
        // No disk number or attributes.
        header.putShort((short) comment.length)
                .put(new byte[8])
                .putInt((int) position)
                .put(text)
                .put(comment);
        directory.write(filled(header));
        count++;
        position += LOCAL_HEADER_SIZE + text.length + measures.packedSize();
        if (position > MAX_SIZE || measures.size() > MAX_SIZE) {
            throw new IOException("a jar or entry of 4 GB or more is not supported; write to a folder");
        }
    }

    private static byte[] localHeader(String name, Measures measures) {
        byte[] text = name.getBytes(StandardCharsets.UTF_8);
        ByteBuffer header = buffer(LOCAL_HEADER_SIZE + text.length).putInt(LOCAL_HEADER);
        describe(text, measures, header);
        return filled(header.put(text));
    }

    /** The fields that both of an entry's headers have. */
    private static void describe(byte[] name, Measures measures, ByteBuffer header) {
        header.putShort(VERSION).putShort(UTF_8_NAMES);
        header.putShort((short) (measures.isStored() ? ZipEntry.STORED : ZipEntry.DEFLATED));
        header.putShort((short) 0).putShort(FEBRUARY_FIRST_1980).putInt((int) measures.checksum());
        header.putInt((int) measures.packedSize()).putInt((int) measures.size());
        header.putShort((short) name.length).putShort((short) 0);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] filled(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.position()];
        buffer.get(0, bytes);
        return bytes;
    }

    private static byte[] deflate(byte[] content) {
        Deflater deflater = new Deflater(LEVEL, true);
        try {
            deflater.setInput(content);
            deflater.finish();
            byte[] data = new byte[content.length / 2 + 64];
            int size = deflater.deflate(data);
            while (!deflater.finished()) {
                data = Arrays.copyOf(data, 2 * data.length);
                size += deflater.deflate(data, size, data.length - size);
            }
            return Arrays.copyOf(data, size);
        } finally {
            deflater.end();
        }
    }

    /** An entry's content as it goes into the file. */
    static final class Packed {
        private final Measures measures;
        private final byte[] data;

        private Packed(Measures measures, byte[] data) {
            this.measures = measures;
            this.data = data;
        }
    }

    private record Measures(boolean isStored, long checksum, long packedSize, long size) {}
}
