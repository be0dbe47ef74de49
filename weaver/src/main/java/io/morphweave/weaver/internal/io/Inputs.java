package io.morphweave.weaver.internal.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The inputs merged into one list of entries. Of two with one name the first stays, as on a class
 * path, except that lists of service providers are joined.
 */
public final class Inputs {
    private static final String SERVICES = "META-INF/services/";

    private final List<Entry> entries;
    private final SortedMap<Integer, Map<String, Entry>> classesByRelease = new TreeMap<>();
    private int classCount;

    /** @param output is not read as part of an input folder that holds it */
    public Inputs(List<Archive> archives, Path output) {
        Map<String, Entry> merged = new LinkedHashMap<>();
        for (Archive archive : archives) {
            for (Entry entry : archive.entries(output)) {
                requireInside(entry);
                merged.merge(entry.name(), entry, Inputs::merge);
            }
        }
        entries = List.copyOf(merged.values());
        for (Entry entry : entries) {
            ClassPlace place = ClassPlace.of(entry.name());
            if (place != null) {
                classCount++;
                classesByRelease
                        .computeIfAbsent(place.release(), release -> new HashMap<>())
                        .putIfAbsent(place.className(), entry);
            }
        }
    }

    public List<Entry> entries() {
        return entries;
    }

    public int classCount() {
        return classCount;
    }

    /** The releases that have classes of their own, and always the base. */
    public Set<Integer> releases() {
        Set<Integer> releases = new TreeSet<>(classesByRelease.keySet());
        releases.add(ClassPlace.BASE);
        return releases;
    }

    /** The classes that a JVM of this release would load, by internal name. */
    public Map<String, Entry> classesFor(int release) {
        Map<String, Entry> classes = new HashMap<>();
        classesByRelease.headMap(release + 1).values().forEach(classes::putAll);
        return classes;
    }

    private static Entry merge(Entry first, Entry second) {
        if (!first.name().startsWith(SERVICES) || first.isFolder()) {
            return first;
        }
        Set<String> lines = new LinkedHashSet<>();
        new String(first.read(), StandardCharsets.UTF_8).lines().forEach(lines::add);
        boolean grows = lines.addAll(
                new String(second.read(), StandardCharsets.UTF_8).lines().toList());
        byte[] joined = (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
        return grows ? MemoryArchive.entry(first.origin(), first.name(), joined) : first;
    }

    /** The same names are refused on every system, and for a jar too, which someone may unpack. */
    private static void requireInside(Entry entry) {
        String path = entry.name().replace('\\', '/');
        boolean isAbsolute = (path.startsWith("/") && path.length() > 1) || path.startsWith(":/", 1);
        if (isAbsolute || ("/" + path + "/").contains("/../")) {
            throw Failures.unreadable(entry.origin(), "its entry " + entry.name() + " leads outside the output");
        }
    }
}
