package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.internal.model.ClassDef;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads class files straight from the application's class path. Asked for a resource, its loader first searches every
 * module of the JDK, which takes longer than reading the file.
 */
final class ClassPathFiles {
    /** What a jar, and a folder, on the boot class path answers to. */
    private static final String[] SIGNS_OF_A_ROOT = {"META-INF/MANIFEST.MF", ""};

    private static final ClassLoader APPLICATION = ClassLoader.getSystemClassLoader();
    private static final boolean COMES_FIRST = comesFirst();
    private static final Map<String, Boolean> IN_MODULE = new ConcurrentHashMap<>();

    private ClassPathFiles() {}

    /** Null if only the loader's own search can tell. */
    static byte @Nullable [] read(ClassLoader loader, String className) {
        if (!COMES_FIRST || !loader.equals(APPLICATION) || isInModule(ClassDef.packageOf(className))) {
            return null;
        }
        try (InputStream in = loader.getUnnamedModule().getResourceAsStream(className + ".class")) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException leftToTheLoader) {
            return null;
        }
    }

    /** Whether the loader is the JDK's own, and no boot class path can hide its classes. */
    private static boolean comesFirst() {
        for (String sign : SIGNS_OF_A_ROOT) {
            if (ClassLoader.getPlatformClassLoader().getResource(sign) != null) {
                return false;
            }
        }
        return Object.class.getModule().equals(APPLICATION.getClass().getModule());
    }

    private static boolean isInModule(String folder) {
        Boolean known = IN_MODULE.get(folder);
        if (known == null) {
            String name = folder.substring(0, Math.max(0, folder.length() - 1)).replace('/', '.');
            known = false;
            for (Module module : ModuleLayer.boot().modules()) {
                known |= module.getPackages().contains(name);
            }
            IN_MODULE.put(folder, known);
        }
        return known;
    }
}
