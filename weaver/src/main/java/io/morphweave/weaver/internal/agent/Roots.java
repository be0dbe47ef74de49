package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.internal.format.AspectFormat;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Lists the aspect descriptors in jars, folders and modules. Like a class loader, it passes over what it cannot open. */
final class Roots {
    private final Set<String> aspects = new TreeSet<>();
    private final Set<File> visited = new HashSet<>();
    private final JarredClasses classes = new JarredClasses();
    private final List<String> unlisted = new ArrayList<>();
    private boolean hasNestedClasses;

    /** By internal name. */
    Set<String> aspects() {
        return aspects;
    }

    JarredClasses classes() {
        return classes;
    }

    boolean hasNestedClasses() {
        return hasNestedClasses;
    }

    List<String> unlisted() {
        return unlisted;
    }

    /** @param resource the name of what the URL stands for, within its root; empty for the root itself */
    void add(URL url, String resource) {
        if (url.getProtocol().equals("file")) {
            File root = fileOf(url);
            for (int depth = new StringTokenizer(resource, "/").countTokens(); depth > 0 && root != null; depth--) {
                root = root.getParentFile();
            }
            if (root != null) {
                add(root);
            }
        } else if (!addThroughHandler(url, resource) && !addThroughFileSystem(url, resource)) {
            unlisted.add(url.toString());
        }
    }

    void add(File root) {
        if (!visited.add(root)) {
            return;
        }
        if (root.isDirectory()) {
            addFolder(root);
            return;
        }
        try (JarFile jar = new JarFile(root, false)) {
            addEntries(jar, "");
            addManifestClassPath(root, jar.getManifest());
        } catch (IOException notAJar) {
            visited.remove(root);
        }
    }

    void add(ModuleReference module) throws IOException {
        try (ModuleReader reader = module.open()) {
            for (Iterator<String> names = reader.list().iterator(); names.hasNext(); ) {
                addEntry(names.next());
            }
        }
    }

    void add(Bundle bundle) {
        for (String name : bundle.descriptors()) {
            addEntry(name);
        }
    }

    private void addFolder(File root) {
        String[] files = new File(root, AspectFormat.FOLDER).list();
        for (String file : files == null ? new String[0] : files) {
            addEntry(AspectFormat.FOLDER + file);
        }
        hasNestedClasses |= new File(root, "BOOT-INF").isDirectory() || new File(root, "WEB-INF").isDirectory();
    }

    /** Only the URL's own handler can open a jar inside a jar. False if the URL is no jar's. */
    private boolean addThroughHandler(URL url, String resource) {
        try {
            if (resource.isEmpty()
                    && !url.getProtocol().equals("jar")
                    && !url.getPath().endsWith("/")) {
                // A URLClassLoader takes this for a jar, whatever the protocol.
                addStreamed(url);
                return true;
            }
            if (!url.getProtocol().equals("jar") || !(url.openConnection() instanceof JarURLConnection connection)) {
                return false;
            }
            // A shared jar could not be closed, and would stay open after its loader is gone.
            connection.setUseCaches(false);
            String entry = Objects.requireNonNullElse(connection.getEntryName(), "");
            try (JarFile jar = connection.getJarFile()) {
                addEntries(jar, entry.substring(0, Math.max(0, entry.length() - resource.length())));
            }
            return true;
        } catch (IOException notAJar) {
            return true;
        }
    }

    private void addStreamed(URL jar) throws IOException {
        try (ZipInputStream in = new ZipInputStream(jar.openStream())) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                addEntry(entry.getName());
            }
        }
    }

    /** False unless the URL is a path of some file system, such as the JDK's image or one in memory. */
    private boolean addThroughFileSystem(URL url, String resource) {
        String text = url.toString();
        if (!text.endsWith(resource)) {
            return false;
        }
        String folder = text.substring(0, text.length() - resource.length()) + AspectFormat.FOLDER;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(new URI(folder)))) {
            for (Path file : files) {
                addEntry(AspectFormat.FOLDER + file.getFileName());
            }
            return true;
        } catch (NoSuchFileException noAspects) {
            return true;
        } catch (IOException | URISyntaxException | RuntimeException noPath) {
            return false;
        }
    }

    private void addEntries(JarFile jar, String root) {
        for (Enumeration<JarEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
            String name = entries.nextElement().getName();
            if (name.startsWith(root)) {
                addEntry(name.substring(root.length()));
            }
        }
    }

    private void addEntry(String name) {
        if (name.startsWith(AspectFormat.FOLDER) && name.endsWith(AspectFormat.EXTENSION)) {
            int end = name.length() - AspectFormat.EXTENSION.length();
            aspects.add(name.substring(AspectFormat.FOLDER.length(), end).replace('.', '/'));
        }
        classes.addEntry(name);
        hasNestedClasses |= name.startsWith("BOOT-INF/") || name.startsWith("WEB-INF/");
    }

    private void addManifestClassPath(File jar, @Nullable Manifest manifest) throws IOException {
        String path = manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
        if (path == null) {
            return;
        }
        // Entries are relative to where the jar really is, which also ends a circle of them.
        URL base = jar.getCanonicalFile().toURI().toURL();
        for (StringTokenizer entries = new StringTokenizer(path); entries.hasMoreTokens(); ) {
            URL url = new URL(base, entries.nextToken());
            if (url.getProtocol().equals("file")) {
                add(url, "");
            }
        }
    }

    /** Loaders take file URLs whether or not their spaces are escaped. */
    private static File fileOf(URL url) {
        try {
            URI uri = url.toURI();
            return uri.isOpaque() ? new File(uri.getSchemeSpecificPart()) : new File(uri);
        } catch (URISyntaxException | IllegalArgumentException notEscaped) {
            return new File(url.getPath());
        }
    }
}
