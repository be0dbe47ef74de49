package io.morphweave.weaver.internal.driver;

import io.morphweave.weaver.internal.io.Archive;
import io.morphweave.weaver.internal.io.ClassPath;
import io.morphweave.weaver.internal.io.Entry;
import io.morphweave.weaver.internal.io.Inputs;
import io.morphweave.weaver.internal.io.JdkClasses;
import io.morphweave.weaver.internal.rewrite.NewReferences;
import java.lang.module.FindException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Works out which modules a woven module must read: those of the classes that weaving made it name. Thread-safe. */
final class Modules {
    private static final String RUNTIME = "io.morphweave.runtime";
    private static final String DESCRIPTOR = "module-info.class";
    private static final Pattern PLACE = Pattern.compile("(?:META-INF/versions/[0-9]+/)?module-info\\.class");

    private final Inputs inputs;
    private final List<Archive> libraries;
    private final boolean isModular;
    private final Set<String> named = ConcurrentHashMap.newKeySet();

    Modules(Inputs inputs, List<Archive> libraries) {
        this.inputs = inputs;
        this.libraries = libraries;
        this.isModular = inputs.entries().stream().anyMatch(Modules::isDescriptor);
    }

    static boolean isDescriptor(Entry entry) {
        return entry.name().endsWith(DESCRIPTOR) && PLACE.matcher(entry.name()).matches();
    }

    /** Takes note of a class as it is written, whether it was woven now or before. */
    void note(String className, byte[] bytes) {
        if (isModular) {
            named.addAll(NewReferences.of(className, bytes));
        }
    }

    /** The content for a descriptor, once every class is noted. */
    byte[] describe(Entry descriptor) {
        ModuleInfo info = ModuleInfo.of(descriptor);
        if (info == null) {
            return descriptor.read();
        }
        ClassPath classPath = new ClassPath(inputs.classesFor(Collections.max(inputs.releases())), libraries);
        Set<String> modules = new TreeSet<>();
        Set<String> ownPackages = new TreeSet<>();
        Map<String, Optional<String>> byOrigin = new HashMap<>();
        for (String name : named) {
            String ofJdk = JdkClasses.moduleOf(name);
            Entry entry = ofJdk == null ? classPath.find(name) : null;
            if (ofJdk != null) {
                modules.add(ofJdk);
            } else if (classPath.input(name) != null) {
                ownPackages.add(
                        name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.'));
            } else if (name.startsWith(Program.RUNTIME)) {
                modules.add(RUNTIME);
            } else if (entry != null) {
                byOrigin.computeIfAbsent(entry.origin(), this::moduleAt).ifPresent(modules::add);
            }
        }
        return info.requiring(modules, ownPackages);
    }

    /** Empty for a library that can only be on the class path. */
    private Optional<String> moduleAt(String origin) {
        for (Archive library : libraries) {
            Entry descriptor = library.find(DESCRIPTOR);
            if (descriptor != null && descriptor.origin().equals(origin)) {
                return Optional.ofNullable(ModuleInfo.of(descriptor))
                        .map(info -> info.descriptor().name());
            }
        }
        Path path = Path.of(origin);
        try {
            return Files.isDirectory(path)
                    ? Optional.empty()
                    : ModuleFinder.of(path).findAll().stream()
                            .findFirst()
                            .map(module -> module.descriptor().name());
        } catch (FindException noModule) {
            return Optional.empty();
        }
    }
}
