package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.DiagnosticException;
import io.morphweave.typesystem.internal.format.AspectFormat;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The wiring of an OSGi bundle, which alone can list its resources and name the loaders behind its imports. It is asked
 * by reflection, since the framework's API may be in any loader.
 */
final class Bundle {
    private static final String API = "org.osgi.framework.";
    private static final String WIRING = API + "wiring.BundleWiring";
    private static final String WIRE = API + "wiring.BundleWire";
    private static final String CAPABILITY = API + "wiring.BundleCapability";
    private static final String PACKAGES = "osgi.wiring.package";
    private static final String BUNDLES = "osgi.wiring.bundle";
    private static final int LISTRESOURCES_LOCAL = 2;

    private final ClassLoader loader;
    private final Class<?> reference;

    private Bundle(ClassLoader loader, Class<?> reference) {
        this.loader = loader;
        this.reference = reference;
    }

    /** Null unless the loader is a bundle's. */
    static @Nullable Bundle of(ClassLoader loader) {
        for (Class<?> type = loader.getClass(); type != null; type = type.getSuperclass()) {
            Class<?> reference = referenceAmong(type.getInterfaces());
            if (reference != null) {
                return new Bundle(loader, reference);
            }
        }
        return null;
    }

    private static @Nullable Class<?> referenceAmong(Class<?>[] interfaces) {
        for (Class<?> type : interfaces) {
            Class<?> found =
                    type.getName().equals(API + "BundleReference") ? type : referenceAmong(type.getInterfaces());
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** The names of the files below the folder of descriptors, on the bundle's own class path and its fragments'. */
    List<String> descriptors() {
        List<String> names = new ArrayList<>();
        String pattern = "*" + AspectFormat.EXTENSION;
        for (Object name :
                all(call(wiring(), WIRING, "listResources", AspectFormat.FOLDER, pattern, LISTRESOURCES_LOCAL))) {
            names.add(name.toString());
        }
        return names;
    }

    /** The loader behind each package that the bundle imports, or gets from a bundle that it requires. */
    Map<String, ClassLoader> imports() {
        Map<String, ClassLoader> imports = new HashMap<>();
        Object wiring = wiring();
        for (Object wire : all(call(wiring, WIRING, "getRequiredWires", PACKAGES))) {
            add(call(wire, WIRE, "getCapability"), call(wire, WIRE, "getProviderWiring"), imports);
        }
        addRequired(wiring, new HashSet<>(), imports);
        return imports;
    }

    /** A bundle may export again what it requires. Where it does not, the loader finds no file, which callers check. */
    private void addRequired(@Nullable Object wiring, Set<Object> seen, Map<String, ClassLoader> imports) {
        for (Object wire : all(call(wiring, WIRING, "getRequiredWires", BUNDLES))) {
            Object provider = call(wire, WIRE, "getProviderWiring");
            if (provider != null && seen.add(provider)) {
                for (Object export : all(call(provider, WIRING, "getCapabilities", PACKAGES))) {
                    add(export, provider, imports);
                }
                addRequired(provider, seen, imports);
            }
        }
    }

    private void add(@Nullable Object export, @Nullable Object provider, Map<String, ClassLoader> imports) {
        if (call(export, CAPABILITY, "getAttributes") instanceof Map<?, ?> attributes
                && attributes.get(PACKAGES) instanceof String name
                && call(provider, WIRING, "getClassLoader") instanceof ClassLoader other) {
            imports.putIfAbsent(name, other);
        }
    }

    /**
     * Whether the bundle's own code finds the file. Its loader shows the framework's class path to code outside any
     * bundle, such as the agent, while the bundle itself does not.
     */
    boolean sees(String file) {
        URL url = loader.getResource(file);
        return url != null
                && (url.getProtocol().startsWith("bundle")
                        || wiring() == null
                        || call(bundle(), API + "Bundle", "getResource", file) != null);
    }

    private @Nullable Object bundle() {
        return call(loader, reference.getName(), "getBundle");
    }

    /** After an update, the old revision's loader still defines classes. */
    private @Nullable Object wiring() {
        Object revisions = call(bundle(), API + "Bundle", "adapt", api(API + "wiring.BundleRevisions"));
        for (Object revision : all(call(revisions, API + "wiring.BundleRevisions", "getRevisions"))) {
            Object wiring = call(revision, API + "wiring.BundleRevision", "getWiring");
            if (loader.equals(call(wiring, WIRING, "getClassLoader"))) {
                return wiring;
            }
        }
        return call(bundle(), API + "Bundle", "adapt", api(WIRING));
    }

    /** Null for a null receiver, which is what a wiring that is no longer in use gives. */
    private @Nullable Object call(@Nullable Object receiver, String type, String method, Object... arguments) {
        Class<?>[] parameters = new Class<?>[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            parameters[i] = arguments[i] instanceof Integer ? int.class : arguments[i].getClass();
        }
        try {
            return receiver == null
                    ? null
                    : api(type).getMethod(method, parameters).invoke(receiver, arguments);
        } catch (ReflectiveOperationException e) {
            throw failure(e);
        }
    }

    private Class<?> api(String name) {
        try {
            return Class.forName(name, false, reference.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw failure(e);
        }
    }

    private static Collection<?> all(@Nullable Object answer) {
        return answer instanceof Collection<?> elements ? elements : List.of();
    }

    private static DiagnosticException failure(ReflectiveOperationException e) {
        return new DiagnosticException(
                Code.BAD_INPUT, "cannot ask the OSGi framework: " + (e.getCause() == null ? e : e.getCause()));
    }
}
