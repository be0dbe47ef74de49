package io.morphweave.weaver.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A library inside a Spring Boot jar or a war. */
public record NestedJar(Entry file, List<Entry> entries) {
    private static final Pattern PLACE =
            Pattern.compile("(?:BOOT-INF/lib|WEB-INF/lib|WEB-INF/lib-provided)/[^/]+\\.jar");

    static boolean isAt(String entryName) {
        return entryName.endsWith(".jar") && PLACE.matcher(entryName).matches();
    }

    /**
     * Writes a jar to take this one's place.
     *
     * @param kept the entries to write
     * @param changed new content for some of them
     */
    public Entry repack(List<Entry> kept, Map<Entry, byte[]> changed, Destination output) {
        Path scratch = output.scratchFile();
        try {
            ZipWriter zip = new ZipWriter(scratch, new byte[0]);
            try {
                for (Entry entry : kept) {
                    zip.write(entry, ZipWriter.pack(entry, changed.get(entry)));
                }
                zip.finish();
            } finally {
                zip.abandon();
            }
            return new Repacked(file, scratch, Files.size(scratch));
        } catch (IOException e) {
            throw Failures.unwritable("the woven " + file.name(), e);
        }
    }

    private static final class Repacked extends Entry {
        private final Entry original;
        private final Path content;
        private final long size;

        Repacked(Entry original, Path content, long size) {
            super(original.origin(), original.name());
            this.original = original;
            this.content = content;
            this.size = size;
        }

        @Override
        String comment() {
            return original.comment();
        }

        @Override
        long size() {
            return size;
        }

        @Override
        InputStream open() throws IOException {
            return Files.newInputStream(content);
        }
    }
}
