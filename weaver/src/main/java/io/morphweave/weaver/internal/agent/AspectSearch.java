package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.format.AspectFormat;
import java.io.File;
import java.io.IOException;
import java.lang.module.ResolvedModule;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Works out where a class loader keeps its classes, since no loader can list a folder of resources. */
final class AspectSearch {
    private static final String APPLICATION_LOADER = "jdk.internal.loader.ClassLoaders$AppClassLoader";

    private AspectSearch() {}

    static Listing in(ClassLoader loader, @Nullable ModuleLayer layer, Listing above) {
        Roots roots = new Roots();
        try {
            if (loader.getClass().getName().equals(APPLICATION_LOADER)) {
                addClassPath(roots);
                addModules(loader, ModuleLayer.boot(), roots);
            } else if (loader instanceof URLClassLoader listed) {
                for (URL url : listed.getURLs()) {
                    roots.add(url, "");
                }
            } else if (layer != null) {
                addModules(loader, layer, roots);
            } else {
                // A jar may have no entry for the folder, but nearly always has a manifest.
                addHoldersOf(AspectFormat.FOLDER, loader, roots);
                addHoldersOf("META-INF/MANIFEST.MF", loader, roots);
            }
        } catch (IOException e) {
            throw new DiagnosticException(Code.BAD_INPUT, "cannot search for aspects: " + e.getMessage());
        }
        Set<String> names = new TreeSet<>(above.names());
        names.addAll(roots.aspects());
        JarredClasses jarred = !names.isEmpty() && showsItsFiles(loader) ? roots.classes() : new JarredClasses();
        return new Listing(names, roots.aspects(), roots.hasNestedClasses(), jarred);
    }

    /** Any other loader may hide the files in its jars. */
    private static boolean showsItsFiles(ClassLoader loader) {
        String name = loader.getClass().getName();
        return name.equals(APPLICATION_LOADER)
                || name.equals(URLClassLoader.class.getName())
                || name.startsWith(Domains.BOOT_LAUNCHER);
    }

    private static void addClassPath(Roots roots) {
        String path = System.getProperty("java.class.path", "");
        // An empty entry is the current folder, except for a program that is started as a module.
        if (!path.isEmpty() || System.getProperty("jdk.module.main") == null) {
            for (String entry : path.split(File.pathSeparator, -1)) {
                roots.add(new File(entry).getAbsoluteFile());
            }
        }
    }

    private static void addModules(ClassLoader loader, ModuleLayer layer, Roots roots) throws IOException {
        for (ResolvedModule module : layer.configuration().modules()) {
            if (!Exempt.isJdkModule(module.name()) && loader.equals(layer.findLoader(module.name()))) {
                roots.add(module.reference());
            }
        }
    }

    private static void addHoldersOf(String resource, ClassLoader loader, Roots roots) throws IOException {
        // URLs are compared as text, because their equals looks up host names.
        Set<String> inherited = new HashSet<>();
        ClassLoader parent = loader.getParent();
        if (parent != null) {
            for (URL url : Collections.list(parent.getResources(resource))) {
                inherited.add(url.toString());
            }
        }
        for (URL url : Collections.list(loader.getResources(resource))) {
            if (!inherited.contains(url.toString())) {
                roots.add(url, resource);
            }
        }
    }
}
