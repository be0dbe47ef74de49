package io.morphweave.weaver.internal.driver;

import io.morphweave.weaver.internal.io.Archive;
import io.morphweave.weaver.internal.io.Entry;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The modules that a weave's libraries are on a module path. Thread-safe. */
final class LibraryModules {
    static final String DESCRIPTOR = "module-info.class";

    private final List<Archive> libraries;
    private final Map<String, Optional<ModuleDescriptor>> declared = new ConcurrentHashMap<>();
    private final Map<String, Optional<ModuleDescriptor>> automatic = new ConcurrentHashMap<>();

    LibraryModules(List<Archive> libraries) {
        this.libraries = libraries;
    }

    /** Empty for a library that can only be on the class path. */
    Optional<ModuleDescriptor> of(Entry file) {
        return declaredBy(file).or(() -> automatic.computeIfAbsent(file.origin(), LibraryModules::findAt));
    }

    /** Whether the class with this file and internal name is in a package that its module does not export to all. */
    boolean conceals(Entry file, String className) {
        return declaredBy(file)
                .filter(module -> !exports(module, packageOf(className), null))
                .isPresent();
    }

    static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('/'))).replace('/', '.');
    }

    /** @param reader null for any module */
    static boolean exports(ModuleDescriptor module, String packageName, @Nullable String reader) {
        // At run time an open package counts as exported.
        return module.isAutomatic()
                || module.isOpen()
                || module.name().equals(reader)
                || module.exports().stream()
                        .anyMatch(each -> each.source().equals(packageName) && reaches(each.targets(), reader))
                || module.opens().stream()
                        .anyMatch(each -> each.source().equals(packageName) && reaches(each.targets(), reader));
    }

    private static boolean reaches(Set<String> targets, @Nullable String reader) {
        return targets.isEmpty() || (reader != null && targets.contains(reader));
    }

    private Optional<ModuleDescriptor> declaredBy(Entry file) {
        return declared.computeIfAbsent(file.origin(), origin -> {
            for (Archive library : libraries) {
                Entry own = library.find(file.name());
                if (own != null && own.origin().equals(origin)) {
                    return Optional.ofNullable(library.find(DESCRIPTOR, Integer.MAX_VALUE))
                            .map(ModuleInfo::of)
                            .map(ModuleInfo::descriptor);
                }
            }
            return Optional.empty();
        });
    }

    private static Optional<ModuleDescriptor> findAt(String origin) {
        Path path = Path.of(origin);
        try {
            return Files.isDirectory(path)
                    ? Optional.empty()
                    : ModuleFinder.of(path).findAll().stream().findFirst().map(ModuleReference::descriptor);
        } catch (FindException noModule) {
            return Optional.empty();
        }
    }
}
