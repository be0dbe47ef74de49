package io.morphweave.junit.internal;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;

/** Finds the jars and folders behind a class loader. */
final class ClassPath {
    private ClassPath() {}

    /** No single source is whole: launchers hide the path in a manifest or a loader, and some jars have no manifest. */
    static Set<Path> of(ClassLoader loader) throws IOException {
        Set<Path> entries = new LinkedHashSet<>();
        for (String resource : new String[] {"", "META-INF/MANIFEST.MF"}) {
            for (URL url : Collections.list(loader.getResources(resource))) {
                Path entry = holder(url, resource);
                if (entry != null) {
                    entries.add(entry);
                }
            }
        }
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty() && Files.isRegularFile(Path.of(entry))) {
                entries.add(Path.of(entry).toRealPath());
            }
        }
        return entries;
    }

    static Path entryOf(Class<?> type) throws IOException {
        String resource = type.getName().replace('.', '/') + ".class";
        Path entry = holder(type.getResource("/" + resource), resource);
        if (entry == null) {
            throw new ExtensionConfigurationException(
                    "@Weave needs " + type.getName() + " to be in a jar or folder of the class path");
        }
        return entry;
    }

    /** The jar or folder in which a resource was found, or null if that is not a local file. */
    static @Nullable Path holder(@Nullable URL found, String resource) throws IOException {
        if (found == null) {
            return null;
        }
        boolean isInJar = found.getProtocol().equals("jar");
        URL file = isInJar && found.openConnection() instanceof JarURLConnection jar ? jar.getJarFileURL() : found;
        if (!file.getProtocol().equals("file")) {
            return null;
        }
        try {
            Path path = Path.of(file.toURI());
            if (!isInJar && !resource.isEmpty()) {
                path = path.resolve("../".repeat(Path.of(resource).getNameCount()))
                        .normalize();
            }
            return path.toRealPath();
        } catch (URISyntaxException e) {
            throw new IOException("cannot read the class path entry " + file, e);
        }
    }
}
