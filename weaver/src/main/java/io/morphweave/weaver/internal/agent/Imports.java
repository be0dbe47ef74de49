package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.internal.model.ClassDef;
import java.lang.module.ResolvedModule;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The packages that a loader takes from others than its parent, as those of bundles and module layers do. It keeps none
 * of them alive.
 */
final class Imports {
    static final Imports NONE = new Imports();

    /** By a package's folder. A module stands for its loader and, if it is named, for that loader's layer. */
    private final Map<String, WeakReference<Module>> providers = new HashMap<>();

    private Imports() {}

    static Imports of(ClassLoader loader, @Nullable ModuleLayer layer) {
        Imports imports = new Imports();
        Bundle bundle = Bundle.of(loader);
        if (bundle != null) {
            for (Map.Entry<String, ClassLoader> imported : bundle.imports().entrySet()) {
                imports.add(imported.getKey(), imported.getValue().getUnnamedModule(), loader);
            }
        } else if (layer != null && !layer.equals(ModuleLayer.boot())) {
            for (ResolvedModule module : layer.configuration().modules()) {
                if (loader.equals(layer.findLoader(module.name()))) {
                    imports.addReadBy(module, layer, loader);
                }
            }
        }
        return imports;
    }

    /** The module that exports the class's package, if that is imported. */
    @Nullable
    Module providerOf(String className) {
        WeakReference<Module> provider = providers.isEmpty() ? null : providers.get(ClassDef.packageOf(className));
        return provider == null ? null : provider.get();
    }

    Set<Module> providers() {
        Set<Module> all = new HashSet<>();
        for (WeakReference<Module> reference : providers.values()) {
            Module provider = reference.get();
            if (provider != null) {
                all.add(provider);
            }
        }
        return all;
    }

    private void addReadBy(ResolvedModule reader, ModuleLayer layer, ClassLoader loader) {
        for (ResolvedModule read : reader.reads()) {
            Module provider = layer.findModule(read.name()).orElseThrow();
            Module own = layer.findModule(reader.name()).orElseThrow();
            for (String name : Exempt.isJdk(provider) ? Set.<String>of() : provider.getPackages()) {
                if (provider.isExported(name, own)) {
                    add(name, provider, loader);
                }
            }
        }
    }

    private void add(String packageName, Module provider, ClassLoader loader) {
        if (!Exempt.isJdk(provider.getClassLoader()) && !loader.equals(provider.getClassLoader())) {
            providers.put(packageName.replace('.', '/') + "/", new WeakReference<>(provider));
        }
    }
}
