package io.morphweave.weaver.internal.io;

import io.morphweave.typesystem.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The inputs, {@linkplain Merge merged} into one list of entries. The classes of nested jars come after all others. */
public final class Inputs {
    private static final String BOOT_LOADER = "org/springframework/boot/loader/";

    private final List<Entry> entries;
    private final List<Diagnostic> losses;
    private final Map<Entry, NestedJar> nested = new HashMap<>();
    private final Map<Entry, ClassPlace> places = new HashMap<>();
    private final byte[] launchScript;
    private final SortedMap<Integer, Map<String, Entry>> classesByRelease = new TreeMap<>();

    /** @param output is not read as part of an input folder that holds it */
    public Inputs(List<Archive> archives, Path output, Archives opener) {
        launchScript =
                !archives.isEmpty() && archives.get(0) instanceof JarArchive jar ? jar.launchScript() : new byte[0];
        List<List<Entry>> listed = new ArrayList<>();
        Set<String> nestedNames = new HashSet<>();
        for (Archive archive : archives) {
            Allowance allowance = new Allowance();
            List<Entry> own = list(archive, output, allowance);
            for (Entry entry : own) {
                requireInside(entry);
                if (NestedJar.isAt(entry.name()) && nestedNames.add(entry.name())) {
                    nested.put(entry, new NestedJar(entry, list(opener.openNested(entry), output, allowance)));
                }
            }
            listed.add(own);
        }
        Merge merge = new Merge(listed, Destination.isJar(output));
        entries = merge.entries();
        losses = merge.warnings();
        boolean hasLauncher = entries.stream()
                .map(Entry::name)
                .anyMatch(name -> name.startsWith("BOOT-INF/") || name.startsWith("WEB-INF/"));
        for (Entry entry : entries) {
            // The launcher runs before, and can't see, the class path that holds the aspects.
            if (!hasLauncher || !entry.name().startsWith(BOOT_LOADER)) {
                index(entry);
            }
        }
        for (Entry entry : entries) {
            NestedJar jar = nested.get(entry);
            if (jar != null) {
                jar.entries().forEach(this::index);
            }
        }
    }

    /** Null unless the entry, perhaps of a nested jar, is a class to weave. */
    public @Nullable ClassPlace place(Entry entry) {
        return places.get(entry);
    }

    /** Null unless the entry is a jar whose classes are woven too. */
    public @Nullable NestedJar nested(Entry entry) {
        return nested.get(entry);
    }

    /** What an application's own class loader finds in this input, by the name that it asks for. */
    public Map<String, Entry> packagedIn(Path input) {
        Map<String, Entry> packaged = new HashMap<>();
        List<Entry> own = entries.stream()
                .filter(entry -> entry.origin().equals(input.toString()))
                .toList();
        for (Entry entry : own) {
            if (entry.name().startsWith("BOOT-INF/classes/") || entry.name().startsWith("WEB-INF/classes/")) {
                packaged.put(entry.name().split("/", 3)[2], entry);
            }
            NestedJar jar = nested.get(entry);
            if (jar != null) {
                jar.entries().forEach(inner -> packaged.putIfAbsent(inner.name(), inner));
            }
        }
        return packaged;
    }

    byte[] launchScript() {
        return launchScript;
    }

    public List<Entry> entries() {
        return entries;
    }

    /** Warnings of the files that the merge leaves out. */
    public List<Diagnostic> losses() {
        return losses;
    }

    public int classCount() {
        return places.size();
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

    private void index(Entry entry) {
        ClassPlace place = ClassPlace.of(entry.name());
        if (place != null) {
            places.put(entry, place);
            classesByRelease
                    .computeIfAbsent(place.release(), release -> new HashMap<>())
                    .putIfAbsent(place.className(), entry);
        }
    }

    private static List<Entry> list(Archive archive, Path output, Allowance allowance) {
        List<Entry> listed = archive.entries(output);
        if (archive instanceof JarArchive jar) {
            allowance.spend(jar.origin(), listed);
        }
        return listed;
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
