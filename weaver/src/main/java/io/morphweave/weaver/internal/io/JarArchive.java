package io.morphweave.weaver.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The entries of a jar, in the order of its directory. */
final class JarArchive implements Archive {
    private final String origin;
    private final ZipFile jar;
    private @Nullable NavigableSet<Integer> versions;

    JarArchive(String origin, ZipFile jar) {
        this.origin = origin;
        this.jar = jar;
    }

    String origin() {
        return origin;
    }

    byte[] launchScript() {
        return LaunchScript.of(Path.of(jar.getName()));
    }

    @Override
    public List<Entry> entries(Path output) {
        List<Entry> entries = new ArrayList<>(jar.size());
        try {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                entries.add(new Zipped(entry));
            }
        } catch (IllegalArgumentException e) {
            throw Failures.unreadable(origin, "an entry's name or comment is not UTF-8");
        }
        return entries;
    }

    @Override
    public @Nullable Entry find(String name) {
        ZipEntry entry = jar.getEntry(name);
        return entry == null || entry.isDirectory() ? null : new Zipped(entry);
    }

    @Override
    public @Nullable Entry find(String name, int release) {
        for (int version : versions().headSet(release, true).descendingSet()) {
            Entry entry = find("META-INF/versions/" + version + "/" + name);
            if (entry != null) {
                return entry;
            }
        }
        return find(name);
    }

    /** The releases that have classes of their own, if the manifest says that they count. */
    private synchronized NavigableSet<Integer> versions() {
        if (versions == null) {
            versions = new TreeSet<>();
            if (Manifests.saysMultiRelease(Manifests.parse(find(JarFile.MANIFEST_NAME)))) {
                jar.stream()
                        .flatMap(entry -> Stream.ofNullable(ClassPlace.of(entry.getName())))
                        .map(ClassPlace::release)
                        .filter(release -> release != ClassPlace.BASE)
                        .forEach(versions::add);
            }
        }
        return versions;
    }

    private final class Zipped extends Entry {
        private final ZipEntry entry;

        Zipped(ZipEntry entry) {
            super(JarArchive.this.origin, entry.getName());
            this.entry = entry;
        }

        @Override
        boolean isStored() {
            return isFolder() || entry.getMethod() == ZipEntry.STORED;
        }

        @Override
        String comment() {
            return Objects.requireNonNullElse(entry.getComment(), "");
        }

        @Override
        long size() {
            return entry.getSize();
        }

        @Override
        long expectedChecksum() {
            return entry.getCrc();
        }

        @Override
        InputStream open() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
