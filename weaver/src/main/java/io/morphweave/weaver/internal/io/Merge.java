package io.morphweave.weaver.internal.io;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Makes one list of the entries of several inputs, in which each release finds the classes that it would find with the
 * inputs on a class path. Of two files with one name the first stays, except for lists of classes and manifests.
 */
final class Merge {
    private static final Pattern VERSIONED = Pattern.compile("META-INF/versions/([0-9]{1,9})/(.*)");
    private static final Pattern LIST = Pattern.compile("META-INF/(services/.+|spring/.+\\.imports)");
    private static final int NAMES_SHOWN = 5;

    private final Map<String, Entry> merged = new LinkedHashMap<>();

    /** For each name that a class loader may ask for, the least release for which an earlier input answers. */
    private final Map<String, Integer> answered = new HashMap<>();

    private final List<Diagnostic> warnings = new ArrayList<>();
    private final boolean makesJar;

    /** @param makesJar a folder is often only the classes of a jar to be, whose manifest and resources come later */
    Merge(List<List<Entry>> inputs, boolean makesJar) {
        this.makesJar = makesJar;
        if (inputs.size() == 1) {
            inputs.get(0).forEach(this::put);
            return;
        }
        Manifests manifests = new Manifests(inputs);
        for (int i = 0; i < inputs.size(); i++) {
            boolean isDormant =
                    manifests.isMultiRelease() && !manifests.isMultiRelease(i) && (makesJar || manifests.isPresent(i));
            add(isDormant ? withoutVersions(inputs.get(i)) : inputs.get(i));
        }
        Entry manifest = manifests.merged();
        if (manifest != null) {
            merged.put(manifest.name(), manifest);
        }
    }

    /** The manifest of a later input moves to the front, since a jar that is read as a stream has none otherwise. */
    List<Entry> entries() {
        List<Entry> entries = new ArrayList<>(merged.values());
        Entry manifest = merged.get(JarFile.MANIFEST_NAME);
        if (manifest != null && !manifest.origin().equals(entries.get(0).origin())) {
            entries.remove(manifest);
            entries.add(0, manifest);
        }
        return List.copyOf(entries);
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    private List<Entry> withoutVersions(List<Entry> input) {
        Map<Boolean, List<Entry>> byVersioned = input.stream()
                .collect(Collectors.partitioningBy(entry -> Place.of(entry).release() != ClassPlace.BASE));
        warn(
                byVersioned.getOrDefault(true, List.of()),
                "it is not multi-release, and they would count in the output, which is");
        return byVersioned.getOrDefault(false, List.of());
    }

    private void add(List<Entry> input) {
        List<Entry> lost = new ArrayList<>();
        for (Entry entry : input) {
            Place place = Place.of(entry);
            boolean isHidden = !entry.isFolder()
                    && place.release() != ClassPlace.BASE
                    && answered.getOrDefault(place.name(), Integer.MAX_VALUE) <= place.release();
            if (!isHidden) {
                put(entry);
            }
            if (makesJar && isLost(entry)) {
                lost.add(entry);
            }
        }
        for (Entry entry : input) {
            Place place = Place.of(entry);
            if (merged.containsKey(entry.name())) {
                answered.merge(place.name(), place.release(), Math::min);
            }
        }
        warn(lost, "an earlier input has other files by these names");
    }

    private void put(Entry entry) {
        merged.merge(entry.name(), entry, Merge::join);
    }

    /** A class path hides a later class too, but a program can ask it for all the resources of one name. */
    private boolean isLost(Entry entry) {
        String name = entry.name();
        Entry kept = merged.get(name);
        return !entry.equals(kept)
                && !entry.isFolder()
                && ClassPlace.of(name) == null
                && !name.equals(JarFile.MANIFEST_NAME)
                && !LIST.matcher(name).matches()
                && (kept == null || kept.checksum() != entry.checksum());
    }

    private void warn(List<Entry> dropped, String reason) {
        List<String> names = dropped.stream()
                .filter(entry -> !entry.isFolder())
                .map(Entry::name)
                .toList();
        if (!names.isEmpty()) {
            int shown = Math.min(NAMES_SHOWN, names.size());
            String message = "files of " + dropped.get(0).origin() + " are left out, because " + reason + ": "
                    + String.join(", ", names.subList(0, shown))
                    + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
            warnings.add(
                    Diagnostic.warning(Code.BAD_INPUT, null, message)
                            .withFix(
                                    "if the program needs them, weave each input by itself, with the others on the class path"));
        }
    }

    private static Entry join(Entry first, Entry second) {
        if (first.isFolder() || !LIST.matcher(first.name()).matches()) {
            return first;
        }
        Set<String> lines = new LinkedHashSet<>();
        new String(first.read(), StandardCharsets.UTF_8).lines().forEach(lines::add);
        boolean grows = lines.addAll(
                new String(second.read(), StandardCharsets.UTF_8).lines().toList());
        byte[] joined = (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
        return grows ? MemoryArchive.entry(first.origin(), first.name(), joined) : first;
    }

    /** The name under which a multi-release jar shows an entry, from this release on. */
    private record Place(String name, int release) {
        static Place of(Entry entry) {
            Matcher versioned = VERSIONED.matcher(entry.name());
            return versioned.matches()
                    ? new Place(versioned.group(2), Integer.parseInt(versioned.group(1)))
                    : new Place(entry.name(), ClassPlace.BASE);
        }
    }
}
