package io.morphweave.weaver.internal.driver;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.weaver.internal.io.Archive;
import io.morphweave.weaver.internal.io.ClassPath;
import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.io.Inputs;
import io.morphweave.weaver.internal.io.JdkClasses;
import io.morphweave.weaver.internal.rewrite.NewReferences;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Works out which modules a woven module must read: those of the classes that weaving made it name. Thread-safe. */
final class Modules {
    private static final String RUNTIME = "io.morphweave.runtime";
    private static final Pattern PLACE = Pattern.compile("(?:META-INF/versions/[0-9]+/)?module-info\\.class");

    private final Inputs inputs;
    private final List<Archive> libraries;
    private final boolean isModular;

    /** For each class, whether the unwoven code passes it around already, wherever woven code names it. */
    private final Map<String, Boolean> named = new ConcurrentHashMap<>();

    Modules(Inputs inputs, List<Archive> libraries) {
        this.inputs = inputs;
        this.libraries = libraries;
        this.isModular = inputs.entries().stream().anyMatch(Modules::isDescriptor);
    }

    static boolean isDescriptor(Entry entry) {
        return entry.name().endsWith(LibraryModules.DESCRIPTOR)
                && PLACE.matcher(entry.name()).matches();
    }

    /** Takes note of a class as it is written, whether it was woven now or before. */
    void note(String className, byte[] bytes) {
        if (isModular) {
            NewReferences.of(className, bytes)
                    .forEach((name, isPassed) -> named.merge(name, isPassed, Boolean::logicalAnd));
        }
    }

    /**
     * The content for a descriptor, once every class is noted.
     *
     * @param warnings receives one for each package that woven code needs and its module keeps to itself
     */
    byte[] describe(Entry descriptor, List<Diagnostic> warnings) {
        ModuleInfo info = ModuleInfo.of(descriptor);
        if (info == null) {
            return descriptor.read();
        }
        ClassPath classPath = new ClassPath(inputs.classesFor(Collections.max(inputs.releases())), libraries);
        // A module whose objects only pass through may be an optional dependency of the one that they come from.
        Map<String, Boolean> modules = new HashMap<>();
        Set<String> ownPackages = new TreeSet<>();
        LibraryModules libraryModules = new LibraryModules(libraries);
        for (Map.Entry<String, Boolean> use : new TreeMap<>(named).entrySet()) {
            String name = use.getKey();
            String packageName = LibraryModules.packageOf(name);
            String ofJdk = JdkClasses.moduleOf(name);
            Entry entry = ofJdk == null ? classPath.find(name) : null;
            if (ofJdk != null) {
                modules.merge(ofJdk, use.getValue(), Boolean::logicalAnd);
            } else if (classPath.input(name) != null) {
                ownPackages.add(packageName);
            } else if (name.startsWith(Program.RUNTIME)) {
                modules.put(RUNTIME, false);
            } else if (entry != null) {
                libraryModules.of(entry).ifPresent(module -> {
                    modules.merge(module.name(), use.getValue(), Boolean::logicalAnd);
                    if (!LibraryModules.exports(
                            module, packageName, info.descriptor().name())) {
                        warnings.add(unexported(
                                module.name(), packageName, info.descriptor().name()));
                    }
                });
            }
        }
        Set<String> optional = new TreeSet<>(modules.keySet());
        optional.removeIf(module -> !modules.getOrDefault(module, false));
        return info.requiring(modules.keySet(), optional, ownPackages);
    }

    /** No error, since the program may run on the class path, or with the option. */
    private static Diagnostic unexported(String module, String packageName, String reader) {
        return Diagnostic.warning(
                        Code.BAD_INPUT,
                        null,
                        "woven code in module %s uses the package %s, which module %s does not export to it"
                                .formatted(reader, packageName, module))
                .withNote("on the module path, that code fails with IllegalAccessError")
                .withFix("add `exports %1$s;` to module %2$s, or run with --add-exports %2$s/%1$s=%3$s"
                        .formatted(packageName, module, reader));
    }
}
