package io.morphweave.weaver.internal.agent;

import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Lets woven code reach what its module's author never declared. No package of the JDK is exported or opened to it. */
final class ModuleAccess {
    private static final List<Module> AT_BOOT = outsideJdk(ModuleLayer.boot());

    private ModuleAccess() {}

    /** Whether a module's boundary can stand in the way of the host's code. */
    static boolean concerns(Module host) {
        return host.isNamed() || !AT_BOOT.isEmpty();
    }

    static void grant(Instrumentation instrumentation, Module host, String name, byte[] bytes) {
        References references = References.in(name, bytes);
        Set<Module> reads = new HashSet<>();
        for (Module module : inSight(Objects.requireNonNullElse(host.getLayer(), ModuleLayer.boot()))) {
            if (!module.equals(host) && share(instrumentation, module, host, references) && !host.canRead(module)) {
                reads.add(module);
            }
        }
        // The runtime and the aspects may be on a class path.
        for (ClassLoader loader = host.getClassLoader(); !Exempt.isJdk(loader); loader = loader.getParent()) {
            if (!host.canRead(loader.getUnnamedModule())) {
                reads.add(loader.getUnnamedModule());
            }
        }
        if (!reads.isEmpty()) {
            instrumentation.redefineModule(host, reads, Map.of(), Map.of(), Set.of(), Map.of());
        }
    }

    /** Exports and opens what the host needs of the module, and answers whether it needs anything. */
    private static boolean share(Instrumentation instrumentation, Module module, Module host, References references) {
        if (Exempt.isJdk(module)) {
            return !Collections.disjoint(module.getPackages(), references.named());
        }
        Map<String, Set<Module>> exports = new HashMap<>();
        Map<String, Set<Module>> opens = new HashMap<>();
        boolean isNeeded = false;
        for (String name : module.getPackages()) {
            boolean isLookedUp =
                    references.callsOriginals() || references.byName().contains(name);
            boolean isNamed = references.named().contains(name);
            if (isLookedUp && !module.isOpen(name, host)) {
                opens.put(name, Set.of(host));
            } else if (isNamed && !module.isExported(name, host)) {
                exports.put(name, Set.of(host));
            }
            isNeeded |= isLookedUp || isNamed;
        }
        if (!exports.isEmpty() || !opens.isEmpty()) {
            instrumentation.redefineModule(module, Set.of(), exports, opens, Set.of(), Map.of());
        }
        return isNeeded;
    }

    private static Set<Module> inSight(ModuleLayer layer) {
        Set<Module> modules = new HashSet<>(layer.modules());
        for (ModuleLayer parent : layer.parents()) {
            modules.addAll(inSight(parent));
        }
        return modules;
    }

    private static List<Module> outsideJdk(ModuleLayer layer) {
        List<Module> modules = new ArrayList<>();
        for (Module module : layer.modules()) {
            if (!Exempt.isJdk(module)) {
                modules.add(module);
            }
        }
        return modules;
    }
}
