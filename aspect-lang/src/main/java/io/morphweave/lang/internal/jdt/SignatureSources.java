package io.morphweave.lang.internal.jdt;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.lang.internal.source.SourceFiles;
import io.morphweave.lang.internal.syntax.Outline;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The Java files that are read only for their declarations. Of a folder that is named for its
 * package, one file is read at first, and the others when a class of that package is looked up.
 */
final class SignatureSources {
    private final Charset encoding;
    private final Set<String> packages = new HashSet<>();
    private final Map<String, List<Path>> unreadByPackage = new HashMap<>();
    private final Map<String, Path> byClass = new HashMap<>();
    private final Map<Path, SourceFile> texts = new HashMap<>();

    SignatureSources(List<Path> paths, Charset encoding) {
        this.encoding = encoding;
        Map<Path, List<Path>> folders = new LinkedHashMap<>();
        for (Path file : SourceFiles.findJava(paths)) {
            folders.computeIfAbsent(file.toAbsolutePath().normalize().resolveSibling(""), key -> new ArrayList<>())
                    .add(file);
        }
        folders.forEach((folder, files) -> {
            String name = index(files.get(0), "");
            List<Path> others = files.subList(1, files.size());
            if (!name.isEmpty()
                    && folder.toString().replace(File.separatorChar, '/').endsWith("/" + name)) {
                unreadByPackage.computeIfAbsent(name, key -> new ArrayList<>()).addAll(others);
            } else {
                others.forEach(file -> index(file, name));
            }
        });
    }

    boolean hasPackage(String name) {
        return packages.contains(name);
    }

    /** The top-level class of these files that is the named class or would hold it; else null. */
    @Nullable
    String topLevelOf(String className) {
        String packageName = ClassRoot.packageOf(className);
        List<Path> unread = unreadByPackage.remove(packageName);
        if (unread != null) {
            unread.forEach(file -> index(file, packageName));
        }
        for (int end = className.length(); end > packageName.length(); end = className.lastIndexOf('$', end - 1)) {
            if (byClass.containsKey(className.substring(0, end))) {
                return className.substring(0, end);
            }
        }
        return null;
    }

    /** The same object for all classes of one file. */
    SourceFile fileOf(String topLevel) {
        return texts.computeIfAbsent(Objects.requireNonNull(byClass.get(topLevel)), path -> {
            SourceFile file = SourceFiles.readLeniently(path, encoding);
            Outline outline = Outline.of(file);
            // A wrong byte in a comment does no harm, but a garbled constant would be compiled into its users.
            return outline != null && outline.isGarbled()
                    ? SourceFiles.read(List.of(path), encoding).get(0)
                    : file;
        });
    }

    /** Notes the file's classes, and returns its package. */
    private String index(Path path, String likelyPackage) {
        SourceFile file = SourceFiles.readLeniently(path, encoding);
        Outline outline = Objects.requireNonNullElseGet(
                Outline.of(file), () -> new Outline(likelyPackage, List.of(file.baseName()), false));
        String prefix = outline.packageName().isEmpty() ? "" : outline.packageName() + "/";
        outline.classes().forEach(name -> byClass.putIfAbsent(prefix + name, path));
        ClassRoot.addPackage(outline.packageName(), packages);
        return outline.packageName();
    }
}
