package io.morphweave.lang.internal.jdt;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classes of the running JDK. Its boot layer knows every package, so nothing is scanned. */
final class JdkRoot implements Platform {
    private final Map<String, Module> modules = new HashMap<>();
    private final Set<String> packages = new HashSet<>();

    JdkRoot() {
        for (Module module : ModuleLayer.boot().modules()) {
            if (module.getName().startsWith("java.") || module.getName().startsWith("jdk.")) {
                for (String dotted : module.getPackages()) {
                    String name = dotted.replace('.', '/');
                    modules.put(name, module);
                    ClassRoot.addPackage(name, packages);
                }
            }
        }
    }

    @Override
    public byte @Nullable [] read(String className) throws IOException {
        Module module = modules.get(ClassRoot.packageOf(className));
        return module == null ? null : ClassRoot.drain(module.getResourceAsStream(className + ".class"));
    }

    @Override
    public boolean hasPackage(String name) {
        return packages.contains(name);
    }

    @Override
    public boolean holdsPackageOf(String className) {
        return modules.containsKey(ClassRoot.packageOf(className));
    }

    @Override
    public @Nullable String concealingModule(String className) {
        String name = ClassRoot.packageOf(className);
        Module module = modules.get(name);
        return module == null || module.isExported(name.replace('/', '.')) ? null : module.getName();
    }

    @Override
    public String toString() {
        return "the JDK";
    }
}
