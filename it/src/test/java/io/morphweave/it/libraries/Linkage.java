package io.morphweave.it.libraries;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Compares a jar with its woven twin. A class links if it passes the verifier and lists its methods, fields and
 * constructors. None is initialised, so no code of the jar runs.
 *
 * @param linked how many classes link unwoven
 * @param broken why each of those no longer links, by its name
 */
record Linkage(int linked, Map<String, Throwable> broken) {
    static Linkage compare(Path jar, List<Path> woven, List<Path> classPath) throws IOException {
        List<String> names = new ArrayList<>(Library.classNames(jar));
        names.removeAll(failures(names, List.of(jar), classPath).keySet());
        return new Linkage(names.size(), failures(names, woven, classPath));
    }

    private static Map<String, Throwable> failures(List<String> names, List<Path> own, List<Path> classPath)
            throws IOException {
        List<URL> urls = new ArrayList<>();
        for (List<Path> entries : List.of(own, classPath)) {
            for (Path entry : entries) {
                urls.add(entry.toUri().toURL());
            }
        }
        Map<String, Throwable> failures = new TreeMap<>();
        try (URLClassLoader loader =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (String name : names) {
                try {
                    // HotSpot links a class before it lists its members.
                    Class<?> type = Class.forName(name, false, loader);
                    type.getDeclaredMethods();
                    type.getDeclaredFields();
                    type.getDeclaredConstructors();
                } catch (LinkageError | ClassNotFoundException e) {
                    failures.put(name, e);
                }
            }
        }
        return failures;
    }
}
