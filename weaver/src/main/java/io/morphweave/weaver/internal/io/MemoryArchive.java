package io.morphweave.weaver.internal.io;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the compiler has just made, sorted by name. */
public final class MemoryArchive implements Archive {
    private final Map<String, Entry> entries = new TreeMap<>();

    public MemoryArchive(Map<String, byte[]> contents) {
        contents.forEach((name, bytes) -> entries.put(name, entry("the compiled sources", name, bytes)));
    }

    public static Entry entry(String origin, String name, byte[] bytes) {
        return new Entry(origin, name) {
            @Override
            long size() {
                return bytes.length;
            }

            @Override
            InputStream open() {
                return new ByteArrayInputStream(bytes);
            }
        };
    }

    @Override
    public List<Entry> entries(Path output) {
        return List.copyOf(entries.values());
    }

    @Override
    public @Nullable Entry find(String name) {
        return entries.get(name);
    }
}
