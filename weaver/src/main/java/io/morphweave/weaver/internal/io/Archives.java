package io.morphweave.weaver.internal.io;

import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.jdk.ReleaseSymbols;
import io.morphweave.typesystem.internal.jdk.Releases;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipFile;

/** Opens jars and folders, and closes them together. */
public final class Archives implements AutoCloseable {
    private final List<ZipFile> jars = new ArrayList<>();
    private final Map<Integer, Platform> platforms = new ConcurrentHashMap<>();

    /** The JDK of this release, or the running one if that is older. Any thread may ask. */
    public Platform platform(int release) {
        return release >= Releases.RUNNING
                ? Platform.RUNNING
                : platforms.computeIfAbsent(release, key -> new Platform(key, new ReleaseSymbols(key)));
    }

    public List<Archive> open(List<Path> paths) {
        List<Archive> archives = new ArrayList<>();
        for (Path path : paths) {
            archives.add(Files.isDirectory(path) ? new FolderArchive(path) : openJar(path));
        }
        return archives;
    }

    private Archive openJar(Path path) {
        try {
            ZipFile jar = new ZipFile(path.toFile());
            jars.add(jar);
            return new JarArchive(path.toString(), jar);
        } catch (IOException e) {
            throw Failures.unreadable(path, e);
        }
    }

    /** Reads a jar within another from a temporary file, which the system deletes even if the weave is killed. */
    JarArchive openNested(Entry entry) {
        try {
            Path copy = Files.createTempFile("morphweave", ".jar");
            try {
                try (OutputStream out = Files.newOutputStream(copy)) {
                    entry.copyTo(out);
                }
                ZipFile jar = new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
                jars.add(jar);
                return new JarArchive(entry.toString(), jar);
            } catch (IOException | DiagnosticException e) {
                Files.deleteIfExists(copy);
                throw e;
            }
        } catch (IOException e) {
            throw Failures.unreadable(entry, e);
        }
    }

    /** Lets go of the jars, which on Windows can't be replaced while they are open. */
    public void release() {
        platforms.values().forEach(Platform::close);
        while (!jars.isEmpty()) {
            ZipFile jar = jars.remove(jars.size() - 1);
            try {
                jar.close();
            } catch (IOException e) {
                throw Failures.unreadable(jar.getName(), e);
            }
        }
    }

    @Override
    public void close() {
        release();
    }
}
