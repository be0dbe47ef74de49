package io.morphweave.weaver.internal.io;

import io.morphweave.typesystem.internal.model.ClassDef;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.Attributes.Name;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds to the first manifest among some inputs what the later ones say about their classes. */
final class Manifests {
    private static final List<Name> OF_PACKAGES = List.of(
            Name.SPECIFICATION_TITLE,
            Name.SPECIFICATION_VERSION,
            Name.SPECIFICATION_VENDOR,
            Name.IMPLEMENTATION_TITLE,
            Name.IMPLEMENTATION_VERSION,
            Name.IMPLEMENTATION_VENDOR,
            Name.SEALED);

    /** The JVM reads these only from the jar that it starts. */
    private static final List<Name> OF_LAUNCH = Stream.of(
                    "Main-Class", "Launcher-Agent-Class", "Add-Exports", "Add-Opens", "Enable-Native-Access")
            .map(Name::new)
            .toList();

    private final List<Input> inputs = new ArrayList<>();

    Manifests(List<List<Entry>> inputs) {
        for (List<Entry> entries : inputs) {
            Entry file = entries.stream()
                    .filter(entry -> entry.name().equals(JarFile.MANIFEST_NAME))
                    .findFirst()
                    .orElse(null);
            this.inputs.add(new Input(entries, file, parse(file)));
        }
    }

    static boolean saysMultiRelease(Manifest manifest) {
        return Boolean.parseBoolean(manifest.getMainAttributes().getValue(Name.MULTI_RELEASE));
    }

    /** Empty if there is no file, or the JVM would learn nothing from it. */
    static Manifest parse(@Nullable Entry file) {
        try {
            return file == null ? new Manifest() : new Manifest(new ByteArrayInputStream(file.read()));
        } catch (IOException | IllegalArgumentException malformed) {
            return new Manifest();
        }
    }

    boolean isPresent(int input) {
        return inputs.get(input).file() != null;
    }

    boolean isMultiRelease(int input) {
        return saysMultiRelease(inputs.get(input).manifest());
    }

    boolean isMultiRelease() {
        return inputs.stream().map(Input::manifest).anyMatch(Manifests::saysMultiRelease);
    }

    /** Null if the first manifest serves as it is. */
    @Nullable
    Entry merged() {
        Input first = inputs.stream()
                .filter(input -> input.file() != null)
                .findFirst()
                .orElse(null);
        if (first == null || first.file() == null) {
            return null;
        }
        Manifest merged = parse(first.file());
        Set<String> packages = new HashSet<>();
        for (Input input : inputs) {
            addMain(input.manifest().getMainAttributes(), merged.getMainAttributes());
            addSections(input.manifest(), merged);
            for (String name : input.packages()) {
                if (packages.add(name)) {
                    describe(name, input.manifest().getMainAttributes(), merged);
                }
            }
        }
        if (isMultiRelease()) {
            merged.getMainAttributes().put(Name.MULTI_RELEASE, "true");
        }
        return merged.equals(first.manifest())
                ? null
                : MemoryArchive.entry(first.file().origin(), JarFile.MANIFEST_NAME, bytesOf(merged));
    }

    private static void addMain(Attributes from, Attributes to) {
        if (from.containsKey(Name.MAIN_CLASS) && !to.containsKey(Name.MAIN_CLASS)) {
            OF_LAUNCH.stream().filter(from::containsKey).forEach(name -> to.putIfAbsent(name, from.get(name)));
        }
        String path = from.getValue(Name.CLASS_PATH);
        if (path != null && !path.equals(to.getValue(Name.CLASS_PATH))) {
            String both = to.getOrDefault(Name.CLASS_PATH, "") + " " + path;
            to.put(
                    Name.CLASS_PATH,
                    Stream.of(both.strip().split(" +")).distinct().collect(Collectors.joining(" ")));
        }
    }

    /** Digests stay behind, as their signature does. */
    private static void addSections(Manifest from, Manifest to) {
        from.getEntries()
                .forEach((section, attributes) -> attributes.forEach((name, value) -> {
                    if (!name.toString().toLowerCase(Locale.ROOT).endsWith("-digest")) {
                        sectionOf(section, to).putIfAbsent(name, value);
                    }
                }));
    }

    /** What an input's main section says of its packages goes in a section for each, where the merged one differs. */
    private static void describe(String folder, Attributes own, Manifest merged) {
        for (Name name : OF_PACKAGES) {
            Object common = merged.getMainAttributes().get(name);
            Object value = own.getOrDefault(name, common != null && name.equals(Name.SEALED) ? "false" : null);
            if (value != null && !value.equals(common)) {
                sectionOf(folder, merged).putIfAbsent(name, value);
            }
        }
    }

    private static Attributes sectionOf(String name, Manifest manifest) {
        return manifest.getEntries().computeIfAbsent(name, absent -> new Attributes());
    }

    private static byte[] bytesOf(Manifest manifest) {
        // Without a version, the main section is not written.
        manifest.getMainAttributes().putIfAbsent(Name.MANIFEST_VERSION, "1.0");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            manifest.write(bytes);
        } catch (IOException e) {
            throw Failures.unwritable(JarFile.MANIFEST_NAME, e);
        }
        return bytes.toByteArray();
    }

    private record Input(List<Entry> entries, @Nullable Entry file, Manifest manifest) {
        /** Each as a section names it, with a slash at the end. */
        List<String> packages() {
            return entries.stream()
                    .flatMap(entry -> Stream.ofNullable(ClassPlace.of(entry.name())))
                    .map(place -> ClassDef.packageOf(place.className()))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
        }
    }
}
