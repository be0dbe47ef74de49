package io.morphweave.weaver.internal.agent;

import io.morphweave.typesystem.Code;
import io.morphweave.typesystem.Diagnostic;
import io.morphweave.typesystem.internal.aspect.Aspect;
import io.morphweave.typesystem.internal.format.AspectFormat;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The domain of each live class loader. No lock is held while one is made, so racing threads may each make it. */
final class Domains {
    static final String BOOT_LAUNCHER = "org.springframework.boot.loader.";

    private final AgentOptions options;
    private final Report report;
    private final OnlyCheck onlyCheck;
    private final Map<LoaderKey, Domain> domains = new ConcurrentHashMap<>();
    private final Map<LoaderKey, Listing> listings = new ConcurrentHashMap<>();
    private final ReferenceQueue<ClassLoader> collected = new ReferenceQueue<>();
    private final Map<String, byte[]> appended = new ConcurrentHashMap<>();
    private final Preloader preloader = new Preloader();
    private volatile boolean isStarted;

    Domains(AgentOptions options, Report report) {
        this.options = options;
        this.report = report;
        this.onlyCheck = new OnlyCheck(options.only(), report);
    }

    /** Reads the application's aspects, and throws if they are unusable. */
    Domain start(ClassLoader application) {
        // Most jars have an entry for the folder, which shows an aspect well before all their entries are listed.
        if (application.getResource(AspectFormat.FOLDER) != null) {
            preloader.start();
        }
        Domain domain = of(application, null, null);
        onlyCheck.atStart(domain.listing());
        isStarted = true;
        return domain;
    }

    /** Keeps a class that another agent, such as Mockito's, has added to the boot class path, where no loader finds its file. */
    void noteAppended(String name, byte[] bytes) {
        appended.put(name, bytes.clone());
    }

    /** A class that another agent has added to the boot class path. */
    byte @Nullable [] appended(String name) {
        return appended.get(name);
    }

    /**
     * @param layer the layer of the loader's modules, if it is known to have any
     * @param className one of its classes, if any is known
     */
    Domain of(ClassLoader loader, @Nullable ModuleLayer layer, @Nullable String className) {
        Domain known = domains.get(new LoaderKey(loader, null));
        if (known != null) {
            return known;
        }
        for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
            domains.remove((LoaderKey) gone);
            listings.remove((LoaderKey) gone);
        }
        // A bundle's loader may delegate to its framework's, whatever its parent is.
        ClassLoader above = Exempt.isJdk(loader.getParent()) && Bundle.of(loader) != null
                ? loader.getClass().getClassLoader()
                : loader.getParent();
        Domain parent = above == null || Exempt.isJdk(above) ? null : of(above, null, null);
        Domain made = make(loader, layer, className, parent);
        known = domains.putIfAbsent(new LoaderKey(loader, collected), made);
        if (known != null) {
            return known;
        }
        onlyCheck.found(made.listing());
        if (options.verbose() && (parent == null || !made.aspectNames().equals(parent.aspectNames()))) {
            report.line("aspects of " + describe(loader) + ": " + made.aspects());
        }
        return made;
    }

    private Domain make(
            ClassLoader loader, @Nullable ModuleLayer layer, @Nullable String className, @Nullable Domain parent) {
        try {
            Listing listing = listingOf(loader, layer, className);
            Imports imports = Imports.of(loader, layer);
            Map<String, ClassLoader> homes = homes(loader, listing, imports, parent);
            List<Aspect> aspects = List.of();
            if (homes.isEmpty()) {
                // Its list of classes would only take memory.
                listing = listing.withoutClasses();
                listings.replace(new LoaderKey(loader, null), listing);
            } else {
                preloader.start();
                aspects = new LoaderAspects(loader, listing, homes, options, report).read();
            }
            return new Domain(this, loader, parent, listing, imports, homes.keySet(), aspects);
        } catch (RuntimeException failure) {
            if (!isStarted) {
                throw failure;
            }
            if (loader.getClass().getName().startsWith(BOOT_LAUNCHER)) {
                // This is still start-up. Shutdown hooks could wait for the locks of the class being loaded.
                report.failure("", failure);
                Runtime.getRuntime().halt(Agent.BAD_INPUT);
            }
            // One bad plug-in must not end a running server.
            report.failure("the aspects of " + describe(loader) + " are not used: ", failure);
            Set<String> inSight = parent == null ? Set.of() : parent.inSight();
            List<Aspect> shared = LoaderAspects.sharedWith(loader, parent);
            return new Domain(this, loader, parent, Listing.EMPTY, Imports.NONE, inSight, shared);
        }
    }

    /** For each aspect that the loader may see, the loader that shows its descriptor. */
    private Map<String, ClassLoader> homes(ClassLoader loader, Listing own, Imports imports, @Nullable Domain parent) {
        Map<String, ClassLoader> homes = new TreeMap<>();
        if (parent != null) {
            ClassLoader home = Bundle.of(loader) == null ? loader : parent.loader();
            for (String name : Bundle.of(parent.loader()) == null ? parent.inSight() : parent.aspectNames()) {
                Module provider = parent.providerOf(name);
                homes.put(name, provider == null ? home : provider.getClassLoader());
            }
        }
        for (String name : own.names()) {
            homes.put(name, loader);
        }
        for (Module provider : imports.providers()) {
            for (String name : listingOf(provider.getClassLoader(), provider.getLayer(), null)
                    .names()) {
                if (provider.equals(imports.providerOf(name))) {
                    homes.put(name, provider.getClassLoader());
                }
            }
        }
        return homes;
    }

    /** Kept apart from domains, since two loaders may import from each other. */
    private Listing listingOf(ClassLoader loader, @Nullable ModuleLayer layer, @Nullable String className) {
        Listing listing = listings.get(new LoaderKey(loader, null));
        if (listing == null) {
            listing = AspectSearch.in(loader, layer, className, options.only());
            listings.put(new LoaderKey(loader, collected), listing);
            if (!listing.unlisted().isEmpty() && options.only().isEmpty()) {
                String message =
                        "some files of " + describe(loader) + " cannot be listed, so no aspect among them is found";
                report.diagnostic(
                        "",
                        Diagnostic.warning(Code.BAD_INPUT, null, message)
                                .withNote("one of its URLs is "
                                        + listing.unlisted().get(0))
                                .withFix("give the qualified name of each aspect with only=ASPECT"));
            }
        }
        return listing;
    }

    static String describe(ClassLoader loader) {
        return "class loader "
                + (loader.getName() != null
                        ? loader.getName()
                        : loader.getClass().getName());
    }
}
