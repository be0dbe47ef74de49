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
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Works out where a class loader keeps its classes, since no loader can list a folder of resources. */
final class AspectSearch {
    private static final String APPLICATION_LOADER = "jdk.internal.loader.ClassLoaders$AppClassLoader";

    private AspectSearch() {}

    /** @param className one of the loader's classes, if any is known */
    static Listing in(ClassLoader loader, @Nullable ModuleLayer layer, @Nullable String className, List<String> only) {
        Bundle bundle = Bundle.of(loader);
        Roots roots = new Roots();
        try {
            if (loader.getClass().getName().equals(APPLICATION_LOADER)) {
                addClassPath(roots);
                addModules(loader, ModuleLayer.boot(), roots);
            } else if (bundle != null) {
                roots.add(bundle);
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
                // The JDK's loaders for source files and snippets hold only what javac made.
                if (className != null && !Exempt.isJdk(loader.getClass().getModule())) {
                    addHolderOf(className + ".class", loader, roots);
                }
            }
        } catch (IOException e) {
            throw new DiagnosticException(Code.BAD_INPUT, "cannot search for aspects: " + e.getMessage());
        }
        Set<String> names = new TreeSet<>(roots.aspects());
        // Where nothing can be listed, a descriptor can still be asked for by its name.
        for (String name : only) {
            String entry = AspectFormat.entryName(name);
            if (bundle == null
                    && (!showsItsFiles(loader) || !roots.unlisted().isEmpty())
                    && Resources.read(loader, entry) != null) {
                names.add(name.replace('.', '/'));
            }
        }
        JarredClasses jarred = showsItsFiles(loader) ? roots.classes() : new JarredClasses();
        return new Listing(names, roots.hasNestedClasses(), jarred, roots.unlisted());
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
            Module defined = layer.findModule(module.name()).orElseThrow();
            if (loader.equals(defined.getClassLoader()) && !Exempt.isJdk(defined)) {
                roots.add(module.reference());
            }
        }
    }

    /** A loader may answer for one resource only, and its jar may have neither folders nor a manifest. */
    private static void addHolderOf(String resource, ClassLoader loader, Roots roots) {
        URL url = loader.getResource(resource);
        ClassLoader parent = loader.getParent();
        if (url != null && (parent == null || !url.toString().equals(Resources.locate(parent, resource)))) {
            roots.add(url, resource);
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
